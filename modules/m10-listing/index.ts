import { defineModule } from '#src/page/module.ts';
import Listing from './Listing.astro';
import { mapper } from './Listing.mapper.ts';

export const module = defineModule(mapper, Listing);
