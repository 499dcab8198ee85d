import { defineModule } from '#src/page/module.ts';
import Location from './Location.astro';
import { mapper } from './Location.mapper.ts';

export const module = defineModule(mapper, Location);
