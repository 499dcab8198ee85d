// What a command names, or an error that says what is wrong with the name.
import type { MediaItem } from '../store/media-library.ts';
import type { Store } from '../store/store.ts';
import type { Page } from '../store/tree.ts';
import { CommandError } from './schemas.ts';

export function pageNamed(id: string, store: Store): Page {
  const page = store.tree.find(id);
  if (!page) throw new CommandError(`No document has the id "${id}".`, 404);
  return page;
}

export function untrashedPage(id: string, store: Store): Page {
  const page = pageNamed(id, store);
  if (page.trashed) {
    throw new CommandError(`Document ${id} is in the recycle bin. Restore it with /demo/move.`);
  }
  return page;
}

export function mediaNamed(id: string, store: Store): MediaItem {
  const item = store.media.find(id);
  if (!item) throw new CommandError(`No media item has the id "${id}".`, 404);
  return item;
}

export function cultureNamed(code: string, store: Store): string {
  const culture = store.culture(code);
  if (culture) return culture;
  throw new CommandError(`"${code}" is not a culture. Use ${store.options.cultures.join(' or ')}.`);
}
