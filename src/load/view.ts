import type { Element } from '../cms/answers.ts';
import type { Values } from '../cms/fields/field.ts';
import type { Link, PropsOf } from '../cms/fields/index.ts';
import type { PageContext } from '../page/context.ts';
import type { Locale } from '../sites/site.ts';
import type {
  diningDetailPage,
  pageFields,
  roomDetailPage,
  siteRoot,
} from '../content-model/documents.ts';
import type { DiningList } from '../templates/dining-list/dining-list.ts';
import type { RoomsList } from '../templates/rooms-list/rooms-list.ts';
import type { SearchProblem, SearchResults } from './search.ts';

export type PageFields = Values<typeof pageFields>;

/** What goes in `<main>`. */
export type Body =
  | { template: 'home' | 'content'; name: string; fields: PageFields }
  | { template: 'contact'; name: string; fields: PageFields }
  | { template: 'roomsList'; name: string; fields: PageFields; list: RoomsList }
  | { template: 'roomDetail'; name: string; fields: PropsOf<typeof roomDetailPage> }
  | { template: 'diningList'; name: string; fields: PageFields; list: DiningList }
  | { template: 'diningDetail'; name: string; fields: PropsOf<typeof diningDetailPage> }
  | { template: 'search'; query: string; results?: SearchResults; problem?: SearchProblem }
  | { template: 'notFound'; suggestions: Link[] }
  | { template: 'error' };

export type BodyOf<Template extends Body['template']> = Body & { template: Template };

/** Everything that Astro needs. Rendering it does no I/O. */
export interface View {
  page: PageContext;
  /** Missing while the CMS is down. */
  root: PropsOf<typeof siteRoot> | undefined;
  header: Element[];
  footer: Element[];
  body: Body;
  /** For a filtered or later page of a list: its query, and the languages that have it too. */
  variant?: { search: string; locales: readonly Locale[] };
}
