import type { Item } from '../cms/answers.ts';
import { readFields, type Fields, type Values } from '../cms/fields/field.ts';
import { readingOf, type PageContext } from '../page/context.ts';
import { childSummaries, type Children } from './children.ts';
import { VENUES } from '../templates/dining-list/dining-list.ts';
import * as documents from '../content-model/documents.ts';
import { ROOMS, roomsList } from '../templates/rooms-list/rooms-list.ts';
import type { Body } from './view.ts';

/** The children that each kind of list page shows. */
export const LISTS: ReadonlyMap<string, Children<Fields>> = new Map<string, Children<Fields>>([
  [documents.roomsListPage.alias, ROOMS],
  [documents.diningListPage.alias, VENUES],
]);

/** Nothing for an item that is not a page, or a query that leads to none. */
export function bodyOf(
  item: Item,
  children: Item[],
  query: URLSearchParams,
  page: PageContext,
): Body | undefined {
  const { name } = item;
  const read = <F extends Fields>(fields: F): Values<F> =>
    readFields(fields, item.properties, readingOf(page, item.contentType));
  switch (item.contentType) {
    case documents.homePage.alias:
      return { template: 'home', name, fields: read(documents.pageFields) };
    case documents.contentPage.alias:
      return { template: 'content', name, fields: read(documents.pageFields) };
    case documents.contactPage.alias:
      return { template: 'contact', name, fields: read(documents.pageFields) };
    case documents.roomDetailPage.alias:
      return { template: 'roomDetail', name, fields: read(documents.roomDetailPage.fields) };
    case documents.diningDetailPage.alias:
      return { template: 'diningDetail', name, fields: read(documents.diningDetailPage.fields) };
    case documents.roomsListPage.alias: {
      const list = roomsList(children, query, page);
      return list && { template: 'roomsList', name, fields: read(documents.pageFields), list };
    }
    case documents.diningListPage.alias: {
      const list = { venues: childSummaries(children, VENUES, page) };
      return { template: 'diningList', name, fields: read(documents.pageFields), list };
    }
    default:
      return undefined;
  }
}
