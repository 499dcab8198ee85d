import { defineModule } from '#src/page/module.ts';
import FeaturedCards from './FeaturedCards.astro';
import { mapper } from './FeaturedCards.mapper.ts';

export const module = defineModule(mapper, FeaturedCards);
