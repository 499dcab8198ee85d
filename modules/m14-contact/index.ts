import { defineModule } from '#src/page/module.ts';
import Contact from './Contact.astro';
import { mapper } from './Contact.mapper.ts';

export const module = defineModule(mapper, Contact);
