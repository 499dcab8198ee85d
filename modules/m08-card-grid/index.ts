import { defineModule } from '#src/page/module.ts';
import CardGrid from './CardGrid.astro';
import { mapper } from './CardGrid.mapper.ts';

export const module = defineModule(mapper, CardGrid);
