// What an item's properties refer to, for the cache tags and the render's report alike.
import * as v from 'valibot';
import { ItemSchema, type Item } from './answers.ts';
import { mediaPath } from './media.ts';

export interface References {
  /** Picked pages that came with their properties. */
  pages: Item[];
  mediaIds: string[];
  /** `/media/…` paths. A picture in rich text has no id. */
  files: string[];
}

const MEDIA_IN_MARKUP = /(?:src|href)="([^"]*\/media\/[^"]+)"/g;

/** By the parsed answer, which never changes. */
const known = new WeakMap<Item, References>();

export function referencesOf(item: Item): References {
  const references = known.get(item) ?? walk(item.properties);
  known.set(item, references);
  return references;
}

function walk(properties: object): References {
  const found: References = { pages: [], mediaIds: [], files: [] };
  const pending = [properties];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (Array.isArray(next)) {
      for (const value of next) if (typeof value === 'object' && value) pending.push(value);
      continue;
    }
    // Any JSON object can be read by key.
    const node = next as Record<string, unknown>;
    for (const key in node) {
      const value = node[key];
      if (typeof value === 'string') noteText(found, node, key, value);
      else if (typeof value === 'object' && value) pending.push(value);
    }
  }
  return found;
}

function noteText(
  found: References,
  node: Record<string, unknown>,
  key: string,
  text: string,
): void {
  if (key === 'id') {
    if (node.mediaType) found.mediaIds.push(text);
    else if (node.route && Object.keys(node.properties ?? {}).length > 0) {
      const page = v.safeParse(ItemSchema, node);
      if (page.success) found.pages.push(page.output);
    }
  } else if (key === 'url' || key === 'src' || key === 'href') {
    noteFile(found, text);
  } else if (key === 'markup') {
    for (const [, file = ''] of text.matchAll(MEDIA_IN_MARKUP)) noteFile(found, file);
  }
}

function noteFile({ files }: References, url: string): void {
  const path = url.includes('/media/') && mediaPath(url);
  if (path) files.push(path);
}
