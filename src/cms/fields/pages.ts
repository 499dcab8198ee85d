import * as v from 'valibot';
import { ItemSchema, type Item } from '../answers.ts';
import { contentHref } from '../links.ts';
import {
  defineField,
  readFields,
  type Field,
  type FieldOptions,
  type Fields,
  type Reading,
  type Values,
} from './field.ts';

export type PageSummary<F extends Fields> = { id: string; name: string; href: string } & Values<F>;

/**
 * Pages that an editor picks. Naming `fields` to read from them expands them, which makes this
 * page depend on every edit to theirs.
 */
export function pages<F extends Fields>(
  fields: F,
  options: FieldOptions & { max?: number } = {},
): Field<PageSummary<F>[]> {
  return defineField({
    ...options,
    editor: { kind: 'pages', max: options.max, expanded: Object.keys(fields).length > 0 },
    schema: v.array(ItemSchema),
    empty: [],
    map: (items, reading, path) =>
      items
        .slice(0, options.max)
        .flatMap((item, index) => summaryOf(item, fields, reading, `${path}[${index}]`) ?? []),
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
  if (!href) return undefined;
  return {
    id: item.id,
    name: item.name,
    href,
    ...readFields(fields, item.properties, reading, path),
  };
}
