import { defineModule } from '#src/page/module.ts';
import Video from './Video.astro';
import { mapper } from './Video.mapper.ts';

export const module = defineModule(mapper, Video);
