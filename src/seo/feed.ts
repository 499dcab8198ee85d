// A list as an Atom feed: RFC 4287.
import { escapeUTF8 } from 'entities';
import type { BodyOf } from '../load/view.ts';
import type { PageContext } from '../page/context.ts';
import type { FeedEntry } from '../page/list.ts';

export const FEED_TYPE = 'application/atom+xml';

/** What XML 1.0 cannot hold even escaped. A word processor's line break is one. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function feedTitle({ name, list }: BodyOf<'page'>, { site }: PageContext): string {
  return [...(list?.filteredBy ?? []), name, site.name].join(' | ');
}

/** Nothing for a page that has no feed. */
export function feedXml(body: BodyOf<'page'>, page: PageContext): string | undefined {
  if (!body.list?.feed) return undefined;
  const { href, entries } = body.list.feed;
  const { culture } = page.locale;
  // Not the address, which changes with the page's name: a reader would show the entry again.
  const id = (key = ''): string => element('id', `urn:savoy-edge:${key}:${culture}`);
  const link = (rel: string, to: string): string =>
    `<link rel="${rel}" href="${escapeUTF8(new URL(to, page.url).href)}"/>`;
  const entryXml = (entry: FeedEntry): string =>
    [
      '<entry>',
      id(entry.id),
      element('title', entry.name),
      link('alternate', entry.href),
      element('published', noonOf(entry.date)),
      element('updated', noonOf(entry.date)),
      element('summary', entry.summary),
      '</entry>',
    ].join('');
  const days = entries.map(({ date }) => date).sort();
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${culture}">`,
    id(page.id),
    element('title', feedTitle(body, page)),
    element('subtitle', body.fields.summary),
    // A stored answer cannot tell the time, and Atom insists on one.
    element('updated', noonOf(days.at(-1) ?? '1970-01-01')),
    `<author>${element('name', page.site.name)}</author>`,
    link('self', href),
    link('alternate', page.url),
    ...entries.map(entryXml),
    '</feed>\n',
  ].join('\n');
}

/** So that readers east and west show the same day. */
const noonOf = (day: string): string => `${day}T12:00:00Z`;

function element(name: string, text: string | undefined): string {
  return text ? `<${name}>${escapeUTF8(text.replace(NOT_XML, ' '))}</${name}>` : '';
}
