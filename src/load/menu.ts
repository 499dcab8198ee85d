// The menu follows the content tree. It reads no properties, so a text edit does not drop it.
import type { Item } from '../cms/answers.ts';
import { NO_PROPERTIES, type Query } from '../cms/client.ts';
import { HOME_PAGE, pathUnderRoot } from '../cms/routes.ts';
import type { MenuEntry, PageContext } from '../page/context.ts';
import { isWithin, pathOf } from '../sites/addresses.ts';
import { roomDetailPage } from '../content-model/documents.ts';

/** Bounded, so that a page costs the same however large its site grows. Rooms have their list. */
export const OUTLINE_QUERY: Query = {
  fetch: 'descendants:/',
  filter: [`contentType:!${roomDetailPage.alias}`],
  sort: ['level:asc', 'sortOrder:asc'],
  take: 60,
  fields: NO_PROPERTIES,
};

export function menuOf(
  outline: Item[],
  hidden: ReadonlySet<string>,
  page: PageContext,
): MenuEntry[] {
  const { site, locale } = page;
  const sections = new Map<string, MenuEntry>();
  for (const item of outline) {
    if (item.contentType === HOME_PAGE || hidden.has(item.id)) continue;
    const path = pathUnderRoot(item, site, locale);
    const section = isWithin(page.path, path) ? 'section' : undefined;
    const entry: MenuEntry = {
      name: item.name,
      href: pathOf(site, locale, path),
      current: page.path === path ? 'page' : section,
      children: [],
    };
    const parent = path.slice(0, path.lastIndexOf('/'));
    if (parent) sections.get(parent)?.children.push(entry);
    else sections.set(path, entry);
  }
  return [...sections.values()];
}

/** `above` may hold any items: those whose path leads to the page are its ancestors. */
export function breadcrumbsOf(
  name: string,
  above: Item[],
  page: PageContext,
): PageContext['breadcrumbs'] {
  const { site, locale } = page;
  if (!page.path) return [];
  const names = new Map(above.map((item) => [pathUnderRoot(item, site, locale), item.name]));
  names.set('', site.name).set(page.path, name);
  return [...names]
    .filter(([path]) => isWithin(page.path, path))
    .sort(([a], [b]) => a.length - b.length)
    .map(([path, label]) => ({ name: label, href: pathOf(site, locale, path) }));
}
