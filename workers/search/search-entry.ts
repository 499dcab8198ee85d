// What the index holds of one page in one language.
import type { Item } from '#src/cms/answers.ts';
import { propertiesOf, type ContentType } from '#src/cms/fields/field.ts';
import { imageUrl, type ImageSource } from '#src/cms/media.ts';
import { placeOf } from '#src/cms/routes.ts';
import { passagesOf, quietReading } from '#src/seo/page-text.ts';
import { pathOf, type Hosting } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { MODULE_TYPES } from '#src/content-model/module-types.ts';
import { PAGE_TYPES, pageTypeOf } from '#src/content-model/page-types.ts';
import { fieldsOf } from '#src/load/body.ts';
import { SEARCH_PATH, type ResultImage, type SearchResult } from '#src/load/search.ts';
import { pageFields } from '#src/page/page-fields.ts';

/** Raise it with any change to what `entryOf` gives, or to the tables that hold it. */
const ENTRY_VERSION = 1;

/** Links are read but not kept, so any hosting does. */
const HOSTING: Hosting = { environment: 'local', port: '' };

export interface SearchEntry {
  site: string;
  locale: string;
  result: Omit<SearchResult, 'excerpt' | 'score'>;
  headings: string;
  /** With the headings in their places, for excerpts. */
  body: string;
  /** The meta title and description. */
  meta: string;
}

/** Nothing for an item that no search may return. */
export function entryOf(item: Item, culture: string): SearchEntry | undefined {
  const type = pageTypeOf(item.contentType);
  const place = placeOf(item, culture);
  if (!type || !place || place.path === SEARCH_PATH) return undefined;
  const { site, locale, path } = place;
  const reading = quietReading({ site, locale, hosting: HOSTING });
  const page = fieldsOf(type, item.properties, reading);
  if (!page || page.noindex) return undefined;
  const { summary } = pageFields;
  // The summary first, as it is the best excerpt of a page that matched by its name.
  const passages = [...passagesOf(Object.assign({ summary }, type.fields), page, reading)];
  const headings = passages.filter(({ kind }) => kind === 'heading');
  const { image } = page;
  return {
    site: site.key,
    locale: locale.code,
    result: {
      id: item.id,
      name: item.name,
      contentType: item.contentType,
      path: pathOf(site, locale, path),
      imageDesktop: image && resultImage(image.desktop, image.alt),
      imageMobile: image && resultImage(image.mobile, image.alt),
    },
    headings: joined(headings.map(({ text }) => text)),
    body: joined(passages.map(({ text }) => text)),
    meta: joined([page.metaDescription, page.metaTitle]),
  };
}

/** Each passage once, and a dot between those that do not end a sentence. */
function joined(passages: (string | undefined)[]): string {
  return [...new Set(passages)]
    .flatMap((text) => text || [])
    .map((text, index, all) =>
      index === all.length - 1 || /[.!?…:]$/.test(text) ? text : `${text} ·`,
    )
    .join(' ');
}

function resultImage(source: ImageSource, alt: string): ResultImage {
  return { url: imageUrl(source), width: source.width, height: source.height, alt };
}

/** Differs when a deploy would make other entries of the same items: a new module, a moved hotel. */
export function entryRecipe(): string {
  const declared = ({ alias, fields }: ContentType): unknown => [
    alias,
    propertiesOf(fields).map(({ alias, tab, required, editor }) => [
      alias,
      tab,
      required,
      editor.kind === 'blocks' && editor.blocks !== 'modules'
        ? [editor.max, editor.blocks.map(declared)]
        : editor.kind,
    ]),
  ];
  const sites = SITES.map(({ key, prefix, root, locales }) => [key, prefix, root, locales]);
  return JSON.stringify([ENTRY_VERSION, sites, [...PAGE_TYPES, ...MODULE_TYPES].map(declared)]);
}
