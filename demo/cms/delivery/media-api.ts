// The demo's media library has no folders: every item is a child of `/`.
import { umbracoDate, zonelessDate, type JsonObject } from '../json.ts';
import type { MediaItem, MediaLibrary } from '../store/media-library.ts';
import type { Store } from '../store/store.ts';
import { json, NOT_FOUND, type Answer } from './answer.ts';
import type { Endpoint } from './endpoint.ts';
import { mediaOf } from './items.ts';
import { runQuery, unknownOption } from './query.ts';
import { selectionOf } from './selection.ts';

export function answerMedia(
  endpoint: Endpoint,
  query: URLSearchParams,
  { media, tree }: Store,
): Answer {
  // Media has no properties to select, but a malformed parameter still fails.
  selectionOf(query);
  const showAll = (ids: string[]): JsonObject[] =>
    ids.flatMap((id) => media.find(id) ?? []).map((item) => responseMedia(item, media));
  const one = (item: MediaItem | undefined): Answer =>
    item ? json(responseMedia(item, media)) : NOT_FOUND;

  switch (endpoint.kind) {
    case 'items':
      // Umbraco fails on the id of a page.
      return endpoint.ids.some((id) => tree.find(id))
        ? { status: 500 }
        : json(showAll(endpoint.ids));
    case 'id':
      return one(media.find(endpoint.id));
    case 'path': {
      const name = endpoint.path.replace(/^\/+|\/+$/g, '').toLowerCase();
      return one([...media.items.values()].find((item) => item.name.toLowerCase() === name));
    }
    case 'query': {
      const fetch = query.get('fetch') ?? '';
      if (!fetch.startsWith('children:')) throw unknownOption('Selector', fetch);
      const children = /^children:\/?$/.test(fetch) ? [...media.items.values()] : [];
      const entries = children.map((item, sortOrder) => ({
        ...item,
        type: item.file.mediaType,
        sortOrder,
        ancestors: [],
      }));
      const { total, ids } = runQuery('media', entries, query);
      return json({ total, items: showAll(ids) });
    }
  }
}

function responseMedia(item: MediaItem, library: MediaLibrary): JsonObject {
  return {
    path: `/${item.name.toLowerCase()}/`,
    createDate: umbracoDate(item.createDate),
    updateDate: zonelessDate(item.updateDate),
    focalPoint: item.focalPoint,
    crops: [],
    ...mediaOf(item, library),
  };
}
