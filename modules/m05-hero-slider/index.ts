import { defineModule } from '#src/page/module.ts';
import HeroSlider from './HeroSlider.astro';
import { mapper } from './HeroSlider.mapper.ts';

export const module = defineModule(mapper, HeroSlider);
