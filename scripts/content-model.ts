// Every declared content type, for tools that run in Node and so cannot load `.astro` files.
import { existsSync, globSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { DocumentType, ModuleType } from '#src/cms/content-types.ts';
import { propertiesOf, type ContentType, type Editor } from '#src/cms/fields/field.ts';
import { documentTypesOf } from '#src/content-model/document-types.ts';
import type { PageType } from '#src/page/page-type.ts';
import { PROJECT_ROOT } from './project.ts';

export interface ContentModel {
  documents: readonly DocumentType[];
  modules: readonly ModuleType[];
  /** Modules and the blocks within them, each after the types that it holds. */
  elements: readonly ContentType[];
}

const PAGE_TYPE_FILES = 'src/templates/*/*.page.ts';

export async function loadContentModel(root = PROJECT_ROOT): Promise<ContentModel> {
  const modules = await declared<ModuleType>('modules/*/*.mapper.ts', 'mapper', root);
  const documents = documentTypesOf(await declared<PageType>(PAGE_TYPE_FILES, 'pageType', root));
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
  documents.forEach(collect);
  return { documents, modules, elements: [...elements.values()] };
}

export function allowedBlocks(
  editor: Editor,
  modules: readonly ModuleType[],
): readonly ContentType[] {
  if (!('blocks' in editor)) return [];
  return editor.blocks === 'modules' ? modules.filter((type) => !type.siteWide) : editor.blocks;
}

/** For the build, so that a page type cannot reach a site with nothing to show it. */
export function checkTemplates(root = PROJECT_ROOT): void {
  for (const file of globSync(PAGE_TYPE_FILES, { cwd: root })) {
    const template = file.replace(/\.page\.ts$/, '.astro');
    if (!existsSync(join(root, template)))
      throw new Error(`${file} has no template. Write ${template}.`);
  }
}

function declared<Type>(pattern: string, name: string, root: string): Promise<Type[]> {
  return Promise.all(
    globSync(pattern, { cwd: root })
      .sort()
      .map(async (file) => {
        const exports: Record<string, Type> = await import(pathToFileURL(join(root, file)).href);
        if (!exports[name]) throw new Error(`${file} must export \`${name}\`.`);
        return exports[name];
      }),
  );
}
