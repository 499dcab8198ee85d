import { defineModule } from '#src/page/module.ts';
import ImageText from './ImageText.astro';
import { mapper } from './ImageText.mapper.ts';

export const module = defineModule(mapper, ImageText);
