import { defineModule } from '../../src/page/module.ts';
import Component from './ReleasedExample.astro';
import { mapper } from './ReleasedExample.mapper.ts';

export const module = defineModule(mapper, Component);
