import { isGuid } from '../json.ts';
import { invalidParameter } from './answer.ts';

export type Endpoint =
  | { kind: 'query' }
  | { kind: 'items'; ids: string[] }
  | { kind: 'id'; id: string }
  | { kind: 'path'; path: string };

/** `rest` is what follows `/content` or `/media`, which have the same four endpoints. */
export function endpointOf(rest: string, query: URLSearchParams): Endpoint | undefined {
  if (/^\/?$/.test(rest)) return { kind: 'query' };
  if (/^\/items\/?$/.test(rest)) {
    const ids = query.getAll('id');
    if (ids.length === 0) return undefined;
    const bad = ids.find((id) => !isGuid(id));
    if (bad !== undefined) throw invalidParameter('id', bad);
    return { kind: 'items', ids: [...new Set(ids.map((id) => id.toLowerCase()))] };
  }
  if (!/^\/item(\/|$)/.test(rest)) return undefined;
  const path = decoded(rest.slice('/item/'.length));
  const id = path.replace(/\/$/, '');
  return isGuid(id) ? { kind: 'id', id } : { kind: 'path', path };
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
