import { defineModule } from '#src/page/module.ts';
import RichText from './RichText.astro';
import { mapper } from './RichText.mapper.ts';

export const module = defineModule(mapper, RichText);
