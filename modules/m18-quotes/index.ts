import { defineModule } from '#src/page/module.ts';
import Quotes from './Quotes.astro';
import { mapper } from './Quotes.mapper.ts';

export const module = defineModule(mapper, Quotes);
