// Where the Media API is off, content is all that says where a media item's file is.
import type { Item } from '#src/cms/answers.ts';
import { mediaPath } from '#src/cms/media.ts';
import { referencesOf } from '#src/cms/references.ts';
import type { Entries } from './entry.ts';

/** By `/media/…` path, the media item's id. It is empty for a picture in rich text, which has none. */
type ShownFiles = Record<string, string>;

export function filesShownBy(item: Item): ShownFiles {
  const files: ShownFiles = Object.fromEntries(referencesOf(item).files.map((path) => [path, '']));
  const pending: unknown[] = [item.properties];
  for (let next = pending.pop(); next; next = pending.pop()) {
    // Any JSON object can be read by key.
    const { id, destinationId = id, url } = next as Record<string, unknown>;
    const path = typeof url === 'string' && mediaPath(url);
    if (path && typeof destinationId === 'string') files[path] = destinationId.toLowerCase();
    for (const value of Object.values(next))
      if (value && typeof value === 'object') pending.push(value);
  }
  return files;
}

/** By media id, each path that these catalogues show it at. The empty id has the files with none. */
export function pathsByMediaId(...catalogues: Entries[]): Map<string, string[]> {
  const ids = new Map<string, string>();
  for (const { files = {} } of catalogues.flatMap((entries) => [...entries.values()]))
    for (const [path, id] of Object.entries(files)) ids.set(path, id || (ids.get(path) ?? ''));
  return Map.groupBy(ids.keys(), (path) => ids.get(path) ?? '');
}
