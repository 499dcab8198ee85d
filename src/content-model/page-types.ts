import type { PageType } from '../page/page-type.ts';
import { documentTypesOf } from './document-types.ts';

/** By the path of its declaration. */
export const PAGE_TYPE_FILES = import.meta.glob<PageType>('../templates/*/*.page.ts', {
  eager: true,
  import: 'pageType',
});

/** Every page type's declaration, without its template. */
export const PAGE_TYPES: readonly PageType[] = Object.values(PAGE_TYPE_FILES);

export const DOCUMENT_TYPES = documentTypesOf(PAGE_TYPES);

export function pageTypeOf(alias: string): PageType | undefined {
  return PAGE_TYPES.find((type) => type.alias === alias);
}
