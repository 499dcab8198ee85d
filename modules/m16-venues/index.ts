import { defineModule } from '#src/page/module.ts';
import Venues from './Venues.astro';
import { mapper } from './Venues.mapper.ts';

export const module = defineModule(mapper, Venues);
