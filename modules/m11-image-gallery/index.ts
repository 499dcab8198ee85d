import { defineModule } from '#src/page/module.ts';
import ImageGallery from './ImageGallery.astro';
import { mapper } from './ImageGallery.mapper.ts';

export const module = defineModule(mapper, ImageGallery);
