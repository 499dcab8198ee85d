import { defineModule } from '#src/page/module.ts';
import Newsletter from './Newsletter.astro';
import { mapper } from './Newsletter.mapper.ts';

export const module = defineModule(mapper, Newsletter);
