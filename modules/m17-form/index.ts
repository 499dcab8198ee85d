import { defineModule } from '#src/page/module.ts';
import Form from './Form.astro';
import { mapper } from './Form.mapper.ts';

export const module = defineModule(mapper, Form);
