import type { PageContext } from '../page/context.ts';
import type { Thing } from '../page/page-type.ts';
import type { ThirdParties } from '../page/third-party.ts';
import { responsiveImage, text } from './fields/index.ts';
import { propertiesOf, type ContentType, type Fields, type Values } from './fields/field.ts';

export interface ModuleType<F extends Fields = Fields> extends ContentType<F> {
  /** Such as `M08`. */
  id: string;
  /** Set for a module that belongs on the site root, not among a page's modules. */
  siteWide?: boolean;
  thirdParties?: ThirdParties<Values<F>>;
  /** Joins the page's. Things that have the same `@id` become one. */
  structuredData?(props: Values<F>, page: PageContext): Thing | undefined;
}

export interface DocumentType<F extends Fields = Fields> extends ContentType<F> {
  allowedAtRoot?: boolean;
  /** The aliases of the document types allowed below it. */
  children: readonly string[];
}

/** Every module of a page has this setting, which its component need not know of. */
export const ANCHOR = 'anchor';
const anchor = text({
  tab: 'Settings',
  description: 'A name such as spa, so that a link that ends in #spa arrives here.',
});

export function defineMapper<F extends Fields>(type: ModuleType<F>): ModuleType<F> {
  if (type.siteWide || ANCHOR in type.fields) return type;
  return { ...type, fields: { ...type.fields, [ANCHOR]: anchor } };
}

export function defineDocument<F extends Fields>(type: DocumentType<F>): DocumentType<F> {
  return type;
}

/** What a list, a card or a search result shows of any page. */
export const teaserFields = {
  summary: text({ multiline: true, description: 'Shown in lists, cards and search results.' }),
  image: responsiveImage(),
};

const PAGE_PICTURES = 'properties[imageDesktop,imageMobile]';

/**
 * The `expand` parameter for an item of any of these types. Blocks always carry their properties,
 * so only the paths that lead to picked pages, and to pictures for their alt text, are named.
 * `$all` would inline far more.
 */
export function expandFor(
  types: readonly ContentType[],
  pageModules: readonly ContentType[],
): string | undefined {
  const expanded = new Set<string>();
  const nested = new Map<string, Set<ContentType>>();
  for (const { alias, editor } of types.flatMap((type) => propertiesOf(type.fields))) {
    if (editor.kind === 'pages' && editor.expanded) expanded.add(`${alias}[${PAGE_PICTURES}]`);
    if (editor.kind === 'image') expanded.add(alias);
    if (editor.kind !== 'blocks') continue;
    const allowed = editor.blocks === 'modules' ? pageModules : editor.blocks;
    nested.set(alias, new Set([...(nested.get(alias) ?? []), ...allowed]));
  }
  const branches = [...nested].flatMap(([alias, allowed]) => {
    const inner = expandFor([...allowed], pageModules);
    return inner ? `${alias}[${inner}]` : [];
  });
  const entries = [...branches, ...expanded];
  return entries.length > 0 ? `properties[${entries.join(',')}]` : undefined;
}
