import type { DocumentType } from '../cms/content-types.ts';
import type { Field, Fields, Values } from '../cms/fields/field.ts';
import type { Problem } from '../notices/problem.ts';
import type { PageContext } from './context.ts';
import { LIST_ITEMS, type List, type ListType } from './list.ts';
import { pageFields, type PageFields } from './page-fields.ts';
import type { ThirdParties } from './third-party.ts';

/** The alias of a hotel's root, for `parents`. */
export const SITE_ROOT = 'siteRoot';

/** JSON-LD, in the vocabulary of schema.org. A value that is undefined is left out. */
export type Thing = Record<string, unknown>;

export interface Subject<Own, Item> {
  page: PageContext;
  fields: Own & PageFields;
  list: List<Item> | undefined;
  /** What most things say of themselves, ready to spread. `image` is the page's own picture. */
  about: { name: string; url: string; description: string | undefined; image: string | undefined };
  /** The page's picture, or else the hotel's. */
  shareImage: string | undefined;
}

/** A problem, by the alias of the field in which to mend it. */
export type Review = Record<string, Problem | false | undefined>;

interface Declaration<F extends Fields, Item> extends Omit<
  DocumentType<F>,
  'children' | 'allowedAtRoot'
> {
  /** The types that it may be created under. `SITE_ROOT` puts it at the top of a site. */
  parents?: readonly string[];
  /** The types that may be created under it. Either side may name the other. */
  children?: readonly string[];
  /** True by default. Turn it off for pages that have a list of their own, such as rooms. */
  inMenu?: boolean;
  list?: ListType<Item>;
  structuredData?(subject: Subject<Values<F>, NoInfer<Item>>): Thing | undefined;
  /** Notices that span fields or depend on the day. Never called for a guest, so no page can. */
  review?(fields: Values<F>, today: string): Review;
  thirdParties?: ThirdParties<Values<F> & PageFields>;
}

export interface PageType<F extends Fields = Fields, Item = unknown> extends DocumentType<
  F & typeof pageFields
> {
  parents: readonly string[];
  inMenu: boolean;
  list?: ListType<Item>;
  structuredData?(subject: Subject<Values<F>, Item>): Thing | undefined;
  review?(fields: Values<F>, today: string): Review;
  thirdParties?: ThirdParties<Values<F> & PageFields>;
}

/** Goes in `src/templates/<folder>/<Name>.page.ts`, exported as `pageType`. `<Name>.astro` shows it. */
export function definePageType<F extends Fields, Item = never>(
  declaration: Declaration<F, Item>,
): PageType<F, Item> {
  const { alias, fields, list, parents = [], children = [], inMenu = true } = declaration;
  const taken = Object.keys(fields).find((name) => name in pageFields || name === LIST_ITEMS);
  if (taken) throw new Error(`${alias} declares "${taken}", which every page has. Rename it.`);
  // As a field, a list's query is found and resolved like any other.
  const items: Record<string, Field<unknown>> = list ? { [LIST_ITEMS]: list.items } : {};
  return {
    ...declaration,
    parents,
    children,
    inMenu,
    fields: { ...fields, ...items, ...pageFields },
  };
}

/** The props of a page type's template. */
export type TemplateProps<Type> =
  Type extends PageType<infer F, infer Item>
    ? {
        name: string;
        fields: Values<F> & PageFields;
        list: [Item] extends [never] ? undefined : List<Item>;
      }
    : never;
