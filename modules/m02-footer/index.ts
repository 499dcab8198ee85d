import { defineModule } from '#src/page/module.ts';
import Footer from './Footer.astro';
import { mapper } from './Footer.mapper.ts';

export const module = defineModule(mapper, Footer);
