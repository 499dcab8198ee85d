import { defineModule } from '#src/page/module.ts';
import Accordion from './Accordion.astro';
import { mapper } from './Accordion.mapper.ts';

export const module = defineModule(mapper, Accordion);
