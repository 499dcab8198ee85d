import type { Element } from '../cms/answers.ts';
import type { Fields, Values } from '../cms/fields/field.ts';
import type { Link, PropsOf } from '../cms/fields/index.ts';
import type { siteRoot } from '../content-model/roots.ts';
import type { PageContext } from '../page/context.ts';
import type { List } from '../page/list.ts';
import type { PageFields } from '../page/page-fields.ts';
import type { PageType } from '../page/page-type.ts';
import type { Locale } from '../sites/site.ts';
import type { SearchProblem, SearchResults } from './search.ts';

/** What goes in `<main>`. */
export type Body =
  | {
      template: 'page';
      type: PageType;
      name: string;
      fields: Values<Fields> & PageFields;
      list?: List<unknown>;
    }
  | { template: 'search'; query: string; results?: SearchResults; problem?: SearchProblem }
  | { template: 'notFound'; suggestions: Link[] }
  | { template: 'error' };

export type BodyOf<Template extends Body['template']> = Body & { template: Template };

/** Everything that Astro needs. Rendering it does no I/O. */
export interface View {
  page: PageContext;
  /** Missing while the CMS is down. */
  root: PropsOf<typeof siteRoot> | undefined;
  rootId?: string;
  header: Element[];
  footer: Element[];
  body: Body;
  /** The other languages in which search engines are not to find this page. */
  unindexed?: readonly Locale[];
  /** For a filtered or later page of a list: its query, and the languages that have it too. */
  variant?: { search: string; locales: readonly Locale[] };
}
