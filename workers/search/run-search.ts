// What the route and the page share.
import { messageOf } from '#src/log.ts';
import { MAX_QUERY_LENGTH, type SearchProblem, type SearchResults } from '#src/load/search.ts';
import { searchIndexOf } from '../runtime/durable-objects.ts';
import type { Visit } from '../runtime/visit.ts';
import { isOverSetLimit, RETRY_AFTER } from '../runtime/rate-limit.ts';
import type { SearchRequest } from './search-store.ts';

export const DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE_SIZE = 100;
export const MAX_PAGE = 10_000;

export const PROBLEMS = {
  tooLong: { status: 400, headers: {} },
  limited: { status: 429, headers: RETRY_AFTER },
  unavailable: { status: 503, headers: { 'Retry-After': '30' } },
} as const satisfies Record<SearchProblem, ResponseInit>;

export async function runSearch(
  visit: Visit,
  request: SearchRequest,
): Promise<SearchResults | SearchProblem> {
  if (request.query.length > MAX_QUERY_LENGTH) return 'tooLong';
  try {
    if (await isOverSetLimit('search', visit)) return 'limited';
    return await searchIndexOf(visit.ctx).search(request);
  } catch (error) {
    visit.log('error', 'search.failed', { problem: messageOf(error) });
    return 'unavailable';
  }
}
