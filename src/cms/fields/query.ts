import * as v from 'valibot';
import type { Site } from '#src/sites/site.ts';
import { ItemSchema, type Properties } from '../answers.ts';
import { placesOf } from '../routes.ts';
import {
  defineField,
  FieldError,
  readFields,
  type Field,
  type Fields,
  type Reading,
  type Values,
} from './field.ts';
import { readingOfItem, summaryOf, type PageSummary } from './pages.ts';

export interface PageQuery {
  /** The alias of a page type. */
  type: string;
  /** Only the children of this page, of its parent, or of a picked page. By default, the whole hotel. */
  under?: 'this' | 'parent' | { id: string };
  /** `all` gathers the pages of every hotel. It means nothing with `under`. */
  hotels?: 'this' | 'all';
  /**
   * By the `date()` field of that alias, with undated pages last, or else by when each page was
   * created. By default, the tree's order.
   */
  sort?: { date?: string; order: 'newest' | 'oldest' };
  limit?: number;
}

/** What the loader needs in order to fill a query's property. */
export interface QueryPlan {
  fields: Fields;
  /** Takes the properties that stand beside the query. Nothing where they ask for no pages. */
  queryOf: (source: Properties, reading: Reading) => PageQuery | undefined;
}

export type FoundPage<F extends Fields> = PageSummary<F> & {
  /** The codes of the languages that it is published in. */
  languages: string[];
};

/** Pages that the site finds by itself, each with these `fields`. A page never finds itself. */
export function query<F extends Fields>(fields: F, wanted: PageQuery): Field<FoundPage<F>[]>;
/** The same, as editors choose or by site: `settings` are fields that are declared beside this one. */
export function query<F extends Fields, S extends Fields>(
  fields: F,
  settings: S,
  wanted: (chosen: Values<S>, site: Site) => PageQuery | undefined,
): Field<FoundPage<F>[]>;
export function query<F extends Fields>(
  fields: F,
  second: PageQuery | Fields,
  choose?: (chosen: Values<Fields>, site: Site) => PageQuery | undefined,
): Field<FoundPage<F>[]> {
  // The overloads say which of the two it is.
  const queryOf: QueryPlan['queryOf'] = choose
    ? (source, reading) => choose(readFields(second as Fields, source, reading), reading.site)
    : () => second as PageQuery;
  const found = defineField({
    editor: { kind: 'pages', expanded: true },
    schema: v.array(ItemSchema),
    empty: [],
    map: (items, reading) =>
      items.flatMap((item): FoundPage<F>[] => {
        const its = readingOfItem(item, reading, item.name);
        try {
          const summary = summaryOf(item, fields, its, item.name);
          if (!summary) return [];
          const languages = placesOf(item).map(({ locale }) => locale.code);
          return [{ ...summary, languages }];
        } catch (error) {
          if (!(error instanceof FieldError)) throw error;
          its.report(error.field, error.problem, error.details);
          return [];
        }
      }),
  });
  return {
    properties: (alias) =>
      found.properties(alias).map((property) => ({ ...property, query: { fields, queryOf } })),
    read: found.read,
  };
}
