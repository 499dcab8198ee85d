import { defineModule } from '#src/page/module.ts';
import Header from './Header.astro';
import { mapper } from './Header.mapper.ts';

export const module = defineModule(mapper, Header);
