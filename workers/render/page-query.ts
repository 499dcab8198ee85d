// A page says which query parameters it uses, and only those reach the cache key.

/** Passes from `Pages` to the gateway, as in `category=room,suite&page=1,2`. */
export const ACCEPTS_HEADER = 'X-Page-Accepts';

/** Stands for every value that leads nowhere, so that they all share one stored 404. */
const NO_SUCH_VALUE = 'none';

export function acceptsHeader(accepts: Record<string, string[]>): string {
  return Object.entries(accepts)
    .map(([name, values]) => `${name}=${values.join(',')}`)
    .join('&');
}

/** In one order and one spelling; empty when the guest's query changes nothing. */
export function usedQuery(query: URLSearchParams, header: string | null): string {
  const used = new URLSearchParams();
  for (const [name, values] of new URLSearchParams(header ?? '')) {
    const value = query.get(name)?.toLowerCase();
    if (!value || (name === 'page' && value === '1')) continue;
    used.set(name, values.split(',').includes(value) ? value : NO_SUCH_VALUE);
  }
  return used.size > 0 ? `?${used.toString()}` : '';
}
