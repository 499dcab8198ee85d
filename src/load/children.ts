import type { Item } from '../cms/answers.ts';
import type { Query } from '../cms/client.ts';
import { propertiesOf, type Fields } from '../cms/fields/field.ts';
import { summaryOf, type PageSummary } from '../cms/fields/pages.ts';
import { readingOf, type PageContext } from '../page/context.ts';

/** The pages that a list shows, and what it shows of each. */
export interface Children<F extends Fields> {
  contentType: string;
  fields: F;
}

export function childrenQuery(parent: Item, { contentType, fields }: Children<Fields>): Query {
  const aliases = propertiesOf(fields).map(({ alias }) => alias);
  return {
    fetch: `children:${parent.id}`,
    filter: [`contentType:${contentType}`],
    sort: ['sortOrder:asc'],
    fields: `properties[${aliases.join(',')}]`,
  };
}

export function childSummaries<F extends Fields>(
  items: Item[],
  { contentType, fields }: Children<F>,
  page: PageContext,
): PageSummary<F>[] {
  const reading = readingOf(page, contentType);
  return items.flatMap((item) => summaryOf(item, fields, reading, item.name) ?? []);
}
