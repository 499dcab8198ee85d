import type { Module } from '../page/module.ts';

const found = import.meta.glob<Module>('../../modules/*/index.ts', {
  eager: true,
  import: 'module',
});

/** By alias. A new folder in `modules/` is all that a new module needs. */
export const MODULES: ReadonlyMap<string, Module> = new Map(
  Object.values(found).map((module) => [module.type.alias, module]),
);
