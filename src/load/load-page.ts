// From an address to what it shows: one round of parallel reads, and a second for a list.
import type { Item } from '../cms/answers.ts';
import {
  isContentPath,
  NO_PROPERTIES,
  type CmsClient,
  type Query,
  type Scope,
} from '../cms/client.ts';
import { expandFor } from '../cms/content-types.ts';
import type { Answer } from '../cms/delivery.ts';
import { CmsError, lacksRoot } from '../cms/errors.ts';
import { HOME_PAGE, placeOf, placesOf, type Place } from '../cms/routes.ts';
import { messageOf } from '../log.ts';
import { languagesOf, type PageContext } from '../page/context.ts';
import { urlOf } from '../sites/addresses.ts';
import { bodyOf, variantOf } from './body.ts';
import { loadShell, type Shell } from './shell.ts';
import { breadcrumbsOf } from './menu.ts';
import { MODULE_TYPES } from '../content-model/module-types.ts';
import { PAGE_TYPES, pageTypeOf } from '../content-model/page-types.ts';
import { withQueries } from './queries.ts';
import { SEARCH_PATH } from './search.ts';
import type { BodyOf, View } from './view.ts';

const PAGE_SHAPE = { expand: expandFor(PAGE_TYPES, MODULE_TYPES) };

/** Umbraco resolves `/` to the site root, whose child the home page is. */
export const HOME_QUERY: Query = {
  fetch: 'children:/',
  filter: [`contentType:${HOME_PAGE}`],
  sort: ['sortOrder:asc'],
  take: 1,
};

export interface Shown {
  kind: 'view';
  view: View;
  status: 200 | 404 | 500 | 503;
  /** Made without something that the CMS failed to give, and so never stored. */
  degraded: boolean;
}

export type Outcome =
  Shown | { kind: 'redirect'; status: 301 | 302; location: string; root: View['root'] };

export async function loadPage(
  bare: PageContext,
  query: URLSearchParams,
  cms: CmsClient,
): Promise<Outcome> {
  const shell = loadShell(bare, cms);
  if (bare.path === SEARCH_PATH) return searchPage(await shell, { template: 'search', query: '' });
  try {
    const [answer, ancestors] = await Promise.all([findItem(bare, cms), findAncestors(bare, cms)]);
    if (answer.kind === 'missing') return notFound(await shell);
    const place = placeOf(answer.kind === 'found' ? answer.value : answer, bare.locale.culture);
    if (!place) return notFound(await shell);
    // An item also answers at other paths: the home page at its slug, the root at its segment.
    if (place.site !== bare.site || place.path !== bare.path) return movedTo(place, await shell);
    if (answer.kind === 'moved') return notFound(await shell);
    return await show(answer.value, ancestors, query, shell, cms);
  } catch (error) {
    if (!lacksRoot(error)) return unavailable(await shell, error);
    bare.log('warn', 'root.missing', { page: bare.url, problem: messageOf(error) });
    return notFound(await shell);
  }
}

/** A page by its id, wherever it is: a draft may have no path yet. */
export async function loadPageById(bare: PageContext, id: string, cms: CmsClient): Promise<Shown> {
  try {
    const item = await cms.itemById(id, scopeOf(bare), PAGE_SHAPE);
    const path = (item && placeOf(item, bare.locale.culture)?.path) ?? '';
    const page = { ...bare, path, url: urlOf(bare.site, bare.locale, path, bare.hosting) };
    const shell = loadShell(page, cms);
    if (!item) return notFound(await shell);
    return await show(item, await findAncestors(page, cms, id), new URLSearchParams(), shell, cms);
  } catch (error) {
    return unavailable(await loadShell(bare, cms), error);
  }
}

export function scopeOf({ site, locale }: PageContext): Scope {
  return { root: site.root, culture: locale.culture };
}

async function findItem(page: PageContext, cms: CmsClient): Promise<Answer<Item>> {
  if (page.path) return cms.itemByPath(page.path, scopeOf(page), PAGE_SHAPE);
  const { items } = await cms.query(scopeOf(page), { ...HOME_QUERY, ...PAGE_SHAPE });
  return items[0] ? { kind: 'found', value: items[0] } : { kind: 'missing' };
}

/** The outline already holds a second-level page's parent. A draft's path may not resolve: give its id. */
async function findAncestors(page: PageContext, cms: CmsClient, id?: string): Promise<Item[]> {
  if (page.path.split('/').length <= 3 || !isContentPath(page.path)) return [];
  const query = { fetch: `ancestors:${id ?? page.path}`, take: 20, fields: NO_PROPERTIES } as const;
  return (await cms.query(scopeOf(page), query)).items;
}

async function show(
  item: Item,
  ancestors: Item[],
  query: URLSearchParams,
  loading: Promise<Shell>,
  cms: CmsClient,
): Promise<Shown> {
  const shell = await loading;
  const type = pageTypeOf(item.contentType);
  if (!type) return notFound(shell);
  const page: PageContext = {
    ...shell.page,
    id: item.id,
    languages: languagesOf(shell.page.site, placesOf(item)),
    breadcrumbs: breadcrumbsOf(item.name, [...shell.outline, ...ancestors], shell.page),
  };
  const { properties, degraded: unfilled } = await withQueries(type, item.properties, page, cms);
  const degraded = shell.degraded || unfilled;
  const asked = degraded ? new URLSearchParams() : query;
  const body = bodyOf(type, { ...item, properties }, asked, page);
  if (!body) return notFound(shell);
  const view: View = { ...shell, page, body, variant: variantOf(body, asked, page) };
  return { kind: 'view', view, status: degraded ? 503 : 200, degraded };
}

export function searchPage(shell: Shell, body: BodyOf<'search'>): Shown {
  const { site } = shell.page;
  const { degraded } = shell;
  const places = site.locales.map((locale) => ({ site, locale, path: SEARCH_PATH }));
  const page = { ...shell.page, languages: languagesOf(site, places) };
  return { kind: 'view', view: { ...shell, page, body }, status: degraded ? 503 : 200, degraded };
}

function movedTo({ site, locale, path }: Place, { page, root }: Shell): Outcome {
  return { kind: 'redirect', status: 301, location: urlOf(site, locale, path, page.hosting), root };
}

function notFound(shell: Shell): Shown {
  const { page, root, degraded } = shell;
  // The home page is found by a query, so an index that answers nothing makes it look missing.
  if (degraded && !page.path)
    return unavailable(shell, new CmsError('outage', 'The CMS lists no home page.'));
  const menu = page.menu.map(({ name, href }) => ({ label: name, href, newTab: false }));
  const suggestions = root?.notFoundLinks.length ? root.notFoundLinks : menu;
  return {
    kind: 'view',
    view: { ...shell, body: { template: 'notFound', suggestions } },
    status: 404,
    degraded,
  };
}

export function unavailable(shell: Shell, error: unknown): Shown {
  shell.page.log('error', 'page.failed', { page: shell.page.url, problem: messageOf(error) });
  const passing =
    error instanceof CmsError && (error.kind === 'outage' || error.kind === 'invalid');
  return {
    kind: 'view',
    view: { ...shell, body: { template: 'error' } },
    status: passing ? 503 : 500,
    degraded: true,
  };
}
