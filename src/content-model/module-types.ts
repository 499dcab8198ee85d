import type { ModuleType } from '../cms/content-types.ts';

const mappers = import.meta.glob<ModuleType>('../../modules/*/*.mapper.ts', {
  eager: true,
  import: 'mapper',
});

/** Every module's declaration, without its component. */
export const MODULE_TYPES: readonly ModuleType[] = Object.values(mappers);
