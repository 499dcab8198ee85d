// The Delivery API's content endpoints, answered from the copy.
import { MAX_ANSWER_BYTES, type DeliveryRequest, type Moved } from '#src/cms/delivery.ts';
import { rootKey } from '#src/cms/tags.ts';
import { canonicalPath } from '#src/sites/addresses.ts';
import { CULTURES, cultureOf, type Entry, type Place } from '../catalogue/entry.ts';
import { runQuery } from './query.ts';
import { isShowable, itemOf, shapeOf } from './shaping.ts';
import { NotInCopy, type Tree } from './tree.ts';

export type CopyAnswer =
  /** As text, which crosses RPC more cheaply than objects do. */
  | { kind: 'found'; json: string }
  /** `unsure`: nothing is known of the address, so the CMS may have a page or a redirect there. */
  | { kind: 'missing'; unsure?: boolean }
  | Moved
  | { kind: 'no-root' }
  | { kind: 'unable'; problem: string };

const ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function answerRequest(request: DeliveryRequest, tree: Tree): CopyAnswer {
  try {
    return answer(request, tree);
  } catch (error) {
    if (error instanceof NotInCopy) return { kind: 'unable', problem: error.message };
    throw error;
  }
}

function answer(request: DeliveryRequest, tree: Tree): CopyAnswer {
  const { path: target, startItem, preview } = request;
  const culture = cultureOf(request.culture);
  if (!tree.isFilled) throw new NotInCopy('The content copy has not been filled yet.');
  if (preview) throw new NotInCopy('The content copy holds no drafts.');
  if (!culture) throw new NotInCopy(`The content copy has no culture "${request.culture}".`);
  const root = startItem && rootKey({ id: startItem, path: startItem });
  if (startItem) {
    if (!root) throw new NotInCopy(`The content copy has no root "${startItem}".`);
    // A segment names a root in one culture, and an id in any.
    const cultures = ID.test(startItem) ? CULTURES : [culture];
    if (!cultures.some((each) => tree.at({ root, culture: each, path: '' })))
      return { kind: 'no-root' };
  }

  const [, endpoint = '', search = ''] = /^([^?]*)\??(.*)$/s.exec(target) ?? [];
  const query = new URLSearchParams(search);
  const shape = shapeOf(query);
  const show = (entries: Entry[]): unknown[] =>
    entries
      .filter((entry) => isShowable(entry, shape, tree))
      .map((entry) => itemOf(entry, shape, tree));
  const find = (where: string): Entry | undefined => {
    if (ID.test(where)) return tree.byId(where, culture);
    if (!root) throw new NotInCopy('The content copy needs a Start-Item to find a path.');
    return tree.at({ root, culture, path: canonicalPath(where) });
  };

  if (endpoint === '/content') {
    const { total, entries } = runQuery(query, tree.listing(culture), { root, find });
    return found({ total, items: show(entries) });
  }
  if (endpoint === '/content/items') {
    const ids = [...new Set(query.getAll('id'))];
    return found(show(ids.flatMap((id) => tree.byId(id, culture) ?? [])));
  }
  if (!endpoint.startsWith('/content/item/'))
    throw new NotInCopy(`The content copy cannot answer GET ${endpoint}.`);
  const where = endpoint.slice('/content/item/'.length);
  const entry = find(where);
  // Such a read is for another page's sake, as for its hreflang, and that page can do without.
  if (entry && shape.fields && !isShowable(entry, shape, tree))
    return { kind: 'missing', unsure: true };
  if (entry) return found(itemOf(entry, shape, tree));
  if (!root || ID.test(where)) return { kind: 'missing', unsure: true };
  const place = { root, culture, path: canonicalPath(where) };
  // A root also answers at its own segment.
  const top = tree.at({ ...place, path: '' });
  if (top && place.path === canonicalPath(top.head?.route.startItem.path ?? ''))
    return found(itemOf(top, shape, tree));
  return vacancy(place, tree);
}

/** A page that was here leads to where it is now, as with Umbraco's URL tracker. */
function vacancy(place: Place, tree: Tree): CopyAnswer {
  if (!place.path) return { kind: 'missing' };
  const ids = tree.storage.formerIds(place);
  const [route] = ids.flatMap((id) => tree.byId(id, place.culture)?.head?.route ?? []);
  return route ? { kind: 'moved', route } : { kind: 'missing', unsure: ids.length === 0 };
}

/** The client's limit for the CMS, which also keeps an answer under RPC's 32 MiB. */
function found(value: unknown): CopyAnswer {
  const json = JSON.stringify(value);
  if (json.length > MAX_ANSWER_BYTES)
    throw new NotInCopy(`The answer is over ${MAX_ANSWER_BYTES} bytes.`);
  return { kind: 'found', json };
}
