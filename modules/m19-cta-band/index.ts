import { defineModule } from '#src/page/module.ts';
import CtaBand from './CtaBand.astro';
import { mapper } from './CtaBand.mapper.ts';

export const module = defineModule(mapper, CtaBand);
