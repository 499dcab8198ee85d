// Every declared content type, for tools that run in Node and so cannot load `.astro` files.
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { DocumentType, ModuleType } from '#src/cms/content-types.ts';
import { propertiesOf, type ContentType, type Editor } from '#src/cms/fields/field.ts';
import { DOCUMENT_TYPES } from '#src/content-model/documents.ts';
import { PROJECT_ROOT } from './project.ts';

export interface ContentModel {
  documents: readonly DocumentType[];
  modules: readonly ModuleType[];
  /** Modules and the blocks within them, each after the types that it holds. */
  elements: readonly ContentType[];
}

export async function loadContentModel(root = PROJECT_ROOT): Promise<ContentModel> {
  const files = globSync('modules/*/*.mapper.ts', { cwd: root }).sort();
  const modules = await Promise.all(
    files.map(async (file) => {
      // Each mapper file exports `mapper`; the module's index.ts is type-checked against that.
      const exports = (await import(pathToFileURL(join(root, file)).href)) as {
        mapper: ModuleType;
      };
      return exports.mapper;
    }),
  );
  const elements = new Map<string, ContentType>();
  const collect = (type: ContentType): void => {
    for (const { editor } of propertiesOf(type.fields)) {
      for (const block of allowedBlocks(editor, modules)) {
        collect(block);
        if ((elements.get(block.alias) ?? block).name !== block.name) {
          throw new Error(
            `Two element types have the alias "${block.alias}". Rename the newer one.`,
          );
        }
        elements.set(block.alias, block);
      }
    }
  };
  DOCUMENT_TYPES.forEach(collect);
  return { documents: DOCUMENT_TYPES, modules, elements: [...elements.values()] };
}

export function allowedBlocks(
  editor: Editor,
  modules: readonly ModuleType[],
): readonly ContentType[] {
  if (!('blocks' in editor)) return [];
  return editor.blocks === 'modules' ? modules.filter((type) => !type.siteWide) : editor.blocks;
}
