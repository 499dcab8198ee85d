import type { Item } from '#src/cms/answers.ts';
import { TREE_ORDER, type CmsClient } from '#src/cms/client.ts';
import { CmsError } from '#src/cms/errors.ts';
import type { LinkBase } from '#src/cms/links.ts';
import { placesOf } from '#src/cms/routes.ts';
import { PAGE_TYPES } from '#src/content-model/page-types.ts';
import { alternatesOf } from '#src/seo/addresses.ts';
import { readRules } from '#src/redirects/editor-redirects.ts';
import type { Hosting } from '#src/sites/addresses.ts';
import type { Locale, Site } from '#src/sites/site.ts';
import { indexableUrlOf, INDEXING_FIELDS } from './indexable.ts';
import type { SitemapEntry } from './sitemap-xml.ts';

/** These items are small, and all must arrive within one render's deadline. */
const ITEMS_PER_READ = 1000;

interface Listed {
  item: Item;
  locale: Locale;
  url: string;
}

/** Every page that a search engine should index. Throws rather than give a part of them. */
export async function sitemapEntries(
  site: Site,
  hosting: Hosting,
  cms: CmsClient,
): Promise<SitemapEntry[]> {
  const languages = await Promise.all(
    site.locales.map((locale) => read({ site, locale, hosting }, cms)),
  );
  // Queries answer nothing while Umbraco rebuilds its index.
  const all = languages.flatMap(({ items }) => items);
  const hollow = languages.some(
    ({ locale, items }) =>
      items.length === 0 && all.some((item) => placesOf(item).some((at) => at.locale === locale)),
  );
  if (all.length === 0 || hollow)
    throw new CmsError('outage', `The CMS lists no pages of ${site.key}.`);

  const listed = languages.flatMap((language) => language.listed);
  const translations = Map.groupBy(listed, ({ item }) => item.id);
  return listed
    .map(({ item, url }) => ({
      url,
      lastmod: dateOf(item.updateDate),
      alternates: alternatesOf(site, translations.get(item.id) ?? []),
    }))
    .sort((a, b) => (a.url < b.url ? -1 : 1));
}

async function read(
  base: LinkBase,
  cms: CmsClient,
): Promise<{ locale: Locale; items: Item[]; listed: Listed[] }> {
  const { locale } = base;
  const rules = await readRules(base, cms);
  if (!rules) return { locale, items: [], listed: [] };
  const items = await readPages(base, cms);
  const listed = new Map<string, Listed>();
  for (const item of items) {
    const url = indexableUrlOf(item, base, rules);
    if (url && !listed.has(url)) listed.set(url, { item, locale, url });
  }
  return { locale, items, listed: [...listed.values()] };
}

/** By `total`, because Umbraco drops what it cannot route from a page of results. */
export async function readPages({ site, locale }: LinkBase, cms: CmsClient): Promise<Item[]> {
  const from = (skip: number): ReturnType<CmsClient['query']> =>
    cms.query(
      { root: site.root, culture: locale.culture },
      {
        fetch: 'descendants:/',
        sort: TREE_ORDER,
        skip,
        take: ITEMS_PER_READ,
        fields: INDEXING_FIELDS,
      },
    );
  const first = await from(0);
  const length = Math.ceil(first.total / ITEMS_PER_READ) - 1;
  const rest = await Promise.all(
    Array.from({ length }, (_, at) => from((at + 1) * ITEMS_PER_READ)),
  );
  if (rest.some(({ total }) => total !== first.total))
    throw new CmsError('outage', `The list of ${site.key}'s pages changed while it was read.`);
  return [first, ...rest]
    .flatMap(({ items }) => items)
    .filter(({ contentType }) => PAGE_TYPES.some(({ alias }) => alias === contentType));
}

/** To the second. Umbraco 13 names no time zone, and means UTC. */
function dateOf(updateDate: string): string | undefined {
  const date = new Date(/(Z|[+-]\d\d:\d\d)$/.test(updateDate) ? updateDate : `${updateDate}Z`);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace(/\.\d+/, '');
}
