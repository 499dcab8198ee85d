import type { Item } from '../cms/answers.ts';
import {
  FieldError,
  readFields,
  type Fields,
  type Reading,
  type Values,
} from '../cms/fields/field.ts';
import type { FoundPage } from '../cms/fields/query.ts';
import { keepNotice } from '../notices/notice.ts';
import { readingOf, type PageContext } from '../page/context.ts';
import { LIST_ITEMS, listOf } from '../page/list.ts';
import type { PageType } from '../page/page-type.ts';
import { problems } from './page.problems.ts';
import type { BodyOf, View } from './view.ts';

/**
 * `properties` hold the results of their queries. Nothing where a required field is empty,
 * or where `query` leads to no page of a list.
 */
export function bodyOf(
  type: PageType,
  { name, properties }: Pick<Item, 'name' | 'properties'>,
  query: URLSearchParams,
  page: PageContext,
): BodyOf<'page'> | undefined {
  const fields = fieldsOf(type, properties, readingOf(page, type.alias));
  if (!fields) return undefined;
  if (page.notices) review(type, fields, page);
  const body = { template: 'page', type, name, fields } as const;
  if (!type.list) return body;
  const list = listOf(type.list, itemsOf(fields), query, page);
  return list && { ...body, list };
}

function review(type: PageType, fields: Values<Fields>, page: PageContext): void {
  const today = new Date().toISOString().slice(0, 10);
  for (const [field, problem] of Object.entries(type.review?.(fields, today) ?? {}))
    if (problem) keepNotice(page, problem, { module: type.alias, field, property: field });
}

export function fieldsOf(
  type: PageType,
  properties: Item['properties'],
  reading: Reading,
): BodyOf<'page'>['fields'] | undefined {
  try {
    return readFields(type.fields, properties, reading);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    reading.report(error.field, error.problem, {
      ...error.details,
      problem: problems.incomplete(),
    });
    return undefined;
  }
}

/** Counts only items that are published in both languages, so that each side reaches one answer. */
export function variantOf(
  { type, fields }: BodyOf<'page'>,
  query: URLSearchParams,
  page: PageContext,
): View['variant'] {
  const { list } = type;
  if (!list || query.size === 0) return undefined;
  const locales = page.site.locales.filter(({ code }) => {
    const shared = itemsOf(fields).filter(({ languages }) => languages.includes(code));
    return listOf(list, shared, query, page) !== undefined;
  });
  return { search: `?${query.toString()}`, locales };
}

function itemsOf(fields: Values<Fields>): FoundPage<Fields>[] {
  // definePageType put the list's query there.
  return fields[LIST_ITEMS] as FoundPage<Fields>[];
}
