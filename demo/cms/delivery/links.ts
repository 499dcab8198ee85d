import type { JsonObject } from '../json.ts';
import { versionOf } from '../store/tree.ts';
import type { Lens } from './items.ts';

/** One entry of a Multi URL picker; nothing if its destination is gone or unpublished. */
export function linkOf(stored: JsonObject, lens: Lens): JsonObject | undefined {
  const { linkType, destinationId, url } = stored;
  const suffix = typeof stored.queryString === 'string' ? stored.queryString : '';
  const link = {
    url: null,
    queryString: stored.queryString ?? null,
    title: stored.title ?? null,
    target: stored.target ?? null,
    destinationId: null,
    destinationType: null,
    route: null,
    linkType,
    culture: stored.culture ?? null,
  };
  if (linkType === 'External' && typeof url === 'string') return { ...link, url: url + suffix };
  // A link that kept its own address was never tied to an item here.
  if (typeof destinationId !== 'string' || url || stored.route) return stored;
  if (linkType === 'Media') {
    const item = lens.store.media.find(destinationId);
    if (!item) return undefined;
    const destination = { destinationId: item.id, destinationType: item.file.mediaType };
    return {
      ...link,
      ...destination,
      title: link.title ?? item.name,
      url: lens.store.media.addressOf(item, suffix),
    };
  }
  if (linkType !== 'Content') return stored;
  const chosen =
    typeof stored.culture === 'string' ? lens.store.culture(stored.culture) : undefined;
  const view = { culture: chosen ?? lens.culture, preview: lens.preview };
  const page = lens.store.tree.find(destinationId);
  const route = page && lens.store.routes.of(page, view);
  if (!page || !route) return undefined;
  const title = link.title ?? versionOf(page, view)?.name;
  return { ...link, title, destinationId: page.id, destinationType: page.contentType, route };
}
