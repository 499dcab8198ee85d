import { isGuid, type JsonObject } from '../json.ts';
import type { Entry } from '../store/query-index.ts';
import { lineageOf, type Page } from '../store/tree.ts';
import { json, NOT_FOUND, type Answer } from './answer.ts';
import { decoded, type Endpoint } from './endpoint.ts';
import { responseItem, type Lens } from './items.ts';
import { runQuery, unknownOption } from './query.ts';
import { selectionOf } from './selection.ts';

/** The same as for a wrong key. */
const UNAUTHORISED: Answer = { status: 401 };

export function answerContent(
  endpoint: Endpoint,
  query: URLSearchParams,
  lens: Lens,
  startItem: string | null,
): Answer {
  const { tree, routes } = lens.store;
  const start = startItem ? routes.root(decoded(startItem), lens) : undefined;
  if (startItem && !start) return json('The Start-Item could not be found', 404);
  const selection = selectionOf(query);
  const show = (page: Page | undefined): JsonObject | undefined =>
    page && responseItem(page, lens, selection);
  const showAll = (ids: string[]): JsonObject[] =>
    ids.map((id) => show(tree.find(id))).filter((item) => item !== undefined);

  const isProtected = (page: Page | undefined): boolean =>
    !!page && lineageOf(page).some(({ membersOnly }) => membersOnly) && !!show(page);

  switch (endpoint.kind) {
    case 'items':
      if (endpoint.ids.some((id) => isProtected(tree.find(id)))) return UNAUTHORISED;
      return json(showAll(endpoint.ids));
    case 'query': {
      const { total, ids } = runQuery('content', selected(query.get('fetch'), lens, start), query);
      return json({ total, items: showAll(ids) });
    }
    case 'id': {
      if (isProtected(tree.find(endpoint.id))) return UNAUTHORISED;
      const item = show(tree.find(endpoint.id));
      return item ? json(item) : NOT_FOUND;
    }
    case 'path': {
      // Umbraco knows a preview path only with its own leading slash: `/item//preview-<id>`.
      const draft = lens.preview && /^\/preview-([\w-]+)\/?$/.exec(endpoint.path)?.[1];
      const page = draft ? tree.find(draft) : routes.resolve(endpoint.path, lens, start);
      if (isProtected(page)) return UNAUTHORISED;
      const item = show(page);
      if (item) return json(item);
      const moved = routes.redirect(endpoint.path, lens.culture, start);
      if (!moved) return NOT_FOUND;
      const headers = {
        Location: encodeURI(moved.path),
        'Location-Start-Item-Path': encodeURI(moved.startItem.path),
        'Location-Start-Item-Id': moved.startItem.id,
      };
      return { status: 301, headers };
    }
  }
}

/** The start item scopes a path and a query without `fetch`, but never a GUID. */
function selected(fetch: string | null, lens: Lens, start: Page | undefined): readonly Entry[] {
  const { tree, routes, index } = lens.store;
  const entries = index.entries(lens);
  if (!fetch) return start ? entries.filter(({ ancestors }) => ancestors[0] === start.id) : entries;
  const [, selector, target = ''] = /^(children|descendants|ancestors):(.*)$/s.exec(fetch) ?? [];
  if (!selector) throw unknownOption('Selector', fetch);
  const id = isGuid(target) ? target.toLowerCase() : routes.resolve(target, lens, start)?.id;
  if (!id) return [];
  if (selector === 'children') return entries.filter(({ ancestors }) => ancestors.at(-1) === id);
  if (selector === 'descendants') return entries.filter(({ ancestors }) => ancestors.includes(id));
  const page = tree.find(id);
  const above = page && routes.of(page, lens) ? lineageOf(page).slice(0, -1) : [];
  return entries.filter((entry) => above.some((ancestor) => ancestor.id === entry.id));
}
