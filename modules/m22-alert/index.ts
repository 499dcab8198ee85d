import { defineModule } from '#src/page/module.ts';
import Alert from './Alert.astro';
import { mapper } from './Alert.mapper.ts';

export const module = defineModule(mapper, Alert);
