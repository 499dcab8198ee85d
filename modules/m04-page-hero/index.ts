import { defineModule } from '#src/page/module.ts';
import PageHero from './PageHero.astro';
import { mapper } from './PageHero.mapper.ts';

export const module = defineModule(mapper, PageHero);
