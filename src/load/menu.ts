// The menu follows the content tree. It reads only each page's menu settings, so a text edit does not drop it.
import type { Item } from '../cms/answers.ts';
import { MENU_PROPERTIES, TREE_ORDER, type Query } from '../cms/client.ts';
import { readFields } from '../cms/fields/field.ts';
import { HOME_PAGE, pathUnderRoot } from '../cms/routes.ts';
import { DOCUMENT_TYPES, pageTypeOf } from '../content-model/page-types.ts';
import type { MenuEntry, PageContext } from '../page/context.ts';
import { menuFields } from '../page/page-fields.ts';
import { quietReading } from '../seo/page-text.ts';
import { isWithin, pathOf } from '../sites/addresses.ts';

/**
 * Those that are neither in the menu nor above any page, whose breadcrumbs would name them.
 * The home page stays, since an empty outline means that Umbraco's index is being rebuilt.
 */
const LEFT_OUT = DOCUMENT_TYPES.filter(
  ({ alias, children }) =>
    children.length === 0 && alias !== HOME_PAGE && pageTypeOf(alias)?.inMenu === false,
);

/** Bounded, so that a page costs the same however large its site grows. */
export const OUTLINE_SIZE = 60;

export const OUTLINE_QUERY: Query = {
  fetch: 'descendants:/',
  filter: LEFT_OUT.map(({ alias }) => `contentType:!${alias}`),
  sort: TREE_ORDER,
  take: OUTLINE_SIZE,
  fields: MENU_PROPERTIES,
};

export function menuOf(
  outline: Item[],
  hidden: ReadonlySet<string>,
  page: PageContext,
): MenuEntry[] {
  const { site, locale } = page;
  const sections = new Map<string, MenuEntry>();
  for (const item of outline) {
    if (!pageTypeOf(item.contentType)?.inMenu || hidden.has(item.id)) continue;
    const settings = readFields(menuFields, item.properties, quietReading(page));
    if (settings.umbracoNaviHide) continue;
    const path = pathUnderRoot(item, site, locale);
    const section = isWithin(page.path, path) ? 'section' : undefined;
    const entry: MenuEntry = {
      name: settings.menuTitle ?? item.name,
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
