// Which pages a search engine should index. The sitemap and each page's hreflang agree on it.
import { table } from 'virtual:redirects';
import type { Item } from '#src/cms/answers.ts';
import { readFields } from '#src/cms/fields/field.ts';
import type { LinkBase } from '#src/cms/links.ts';
import { placeOf } from '#src/cms/routes.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import { pageFields } from '#src/page/page-fields.ts';
import { rulesAt, type EditorRules } from '#src/redirects/editor-redirects.ts';
import { listedOverPage } from '#src/redirects/table.ts';
import { originalOf } from '#src/seo/addresses.ts';
import { quietReading } from '#src/seo/page-text.ts';
import { urlOf } from '#src/sites/addresses.ts';

const { noindex, canonicalUrl } = pageFields;
const FIELDS = { noindex, canonicalUrl };

/** All that `indexableUrlOf` needs of an item. */
export const INDEXING_FIELDS = `properties[${Object.keys(FIELDS).join(',')}]`;

/** Nothing for a page that is `noindex`, a copy of another, or redirected. */
export function indexableUrlOf(item: Item, base: LinkBase, rules: EditorRules): string | undefined {
  const { site, locale, hosting } = base;
  const place = placeOf(item, locale.culture);
  if (place?.site !== site || place.path === SEARCH_PATH) return undefined;
  const url = urlOf(site, locale, place.path, hosting);
  const fields = readFields(FIELDS, item.properties, quietReading(base));
  const redirected =
    listedOverPage(table, place) ??
    rulesAt(rules, { ...base, path: place.path }).find(({ pairs }) => pairs.length === 0);
  return fields.noindex || originalOf(fields.canonicalUrl, url) || redirected ? undefined : url;
}
