import type { Shown } from '#src/load/load-page.ts';
import { FEED } from '#src/page/list.ts';
import { FEED_TYPE, feedXml } from '#src/seo/feed.ts';
import type { Rendered } from './renderer.ts';

/** A list's feed, where that is what the query asks for. */
export function renderFeed(shown: Shown, query: URLSearchParams): Rendered | undefined {
  const { status, degraded, view } = shown;
  if (!query.has(FEED.name) || view.body.template !== 'page') return undefined;
  const xml = feedXml(view.body, view.page);
  if (!xml) return undefined;
  const headers = { 'Content-Type': `${FEED_TYPE}; charset=utf-8` };
  return { status, degraded, headers, body: new TextEncoder().encode(xml).slice().buffer };
}
