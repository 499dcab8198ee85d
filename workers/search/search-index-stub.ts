import type { Search } from './search-index.ts';

/** `caller` is an execution context, or a Durable Object's state. */
export function searchIndexOf(caller: { exports: Cloudflare.Exports }): DurableObjectStub<Search> {
  return caller.exports.Search.getByName('search');
}
