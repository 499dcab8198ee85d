import * as v from 'valibot';
import { siteByRoot } from '#src/sites/addresses.ts';
import { ItemSchema, type Item } from '../answers.ts';
import { contentHref } from '../links.ts';
import { problems } from './field.problems.ts';
import {
  defineField,
  firstOf,
  notify,
  propertyAt,
  readFields,
  type Field,
  type FieldOptions,
  type Fields,
  type Reading,
  type Values,
} from './field.ts';

export type PageSummary<F extends Fields> = {
  id: string;
  name: string;
  href: string;
  hotel: { key: string; name: string };
} & Values<F>;

/**
 * Pages that an editor picks. Naming `fields` to read from them expands them, which makes this
 * page depend on every edit to theirs. With `type`, a page of any other is left out.
 */
export function pages<F extends Fields>(
  fields: F,
  options: FieldOptions & { max?: number; type?: string } = {},
): Field<PageSummary<F>[]> {
  return defineField({
    ...options,
    editor: { kind: 'pages', max: options.max, expanded: Object.keys(fields).length > 0 },
    schema: v.array(ItemSchema),
    empty: [],
    map: (items, reading, path) =>
      firstOf(items, options.max, reading, path).flatMap((item, index) => {
        const at = `${path}[${index}]`;
        if (options.type && item.contentType !== options.type) {
          notify(reading, at, problems.wrongPage({ name: item.name }));
          return [];
        }
        const summary = summaryOf(item, fields, readingOfItem(item, reading, at), at);
        if (!summary) notify(reading, at, problems.unservedPage({ name: item.name }));
        return summary ?? [];
      }),
  });
}

/** Nothing for an item that no site serves. */
export function summaryOf<F extends Fields>(
  item: Item,
  fields: F,
  reading: Reading,
  path: string,
): PageSummary<F> | undefined {
  const href = contentHref(item, reading);
  const site = siteByRoot(item.route.startItem);
  if (!href || !site) return undefined;
  return {
    id: item.id,
    name: item.name,
    href,
    hotel: { key: site.key, name: site.name },
    ...readFields(fields, item.properties, reading, path),
  };
}

/** A problem with a picked or listed page is mended on that page. Its fields' paths begin with `path`. */
export function readingOfItem({ id }: Item, reading: Reading, path: string): Reading {
  return {
    ...reading,
    report: (field, problem, details) =>
      reading.report(field, problem, { item: id, property: propertyAt(field, path), ...details }),
  };
}
