// Keeps a flood of made-up URLs off the CMS. docs/architecture.md explains how.
import { unstoredHeaders } from '#workers/runtime/cache-headers.ts';
import { QUERY_RULES_HEADER } from '../query-rules.ts';
import type { MissLimit } from './miss-limit.ts';

/** Long enough for the look-ups in flight to show whether they find anything. */
const PAUSE_MS = 500;

export interface Lookup {
  /** Asks the CMS. */
  answer: () => Promise<Response>;
  isRuledOut: () => Promise<boolean>;
  /** A 404 that costs the CMS nothing. */
  notFound: () => Promise<Response> | Response;
}

export interface Clock {
  now: () => number;
  sleep: (ms: number) => Promise<unknown>;
}

export async function guarded(lookup: Lookup, limit: MissLimit, clock: Clock): Promise<Response> {
  // Before the look-up, so that a thousand at once cannot all slip through.
  const taken = limit.bucket.take(clock.now());
  if (!taken && (await lookup.isRuledOut())) {
    if (!limit.missedLately(clock.now())) await clock.sleep(PAUSE_MS);
    if (limit.missedLately(clock.now())) return unstored(await lookup.notFound());
  }
  const response = await lookup.answer();
  // An outage counts too: it is when the CMS can least afford a flood.
  if (response.status >= 400) limit.miss(clock.now());
  else if (taken) limit.bucket.refund();
  return response;
}

/** The CMS was not asked, so the answer must not outlast the flood. */
function unstored({ status, headers, body }: Response): Response {
  const page = ['Content-Type', 'Content-Security-Policy', QUERY_RULES_HEADER].flatMap((name) => {
    const value = headers.get(name);
    return value ? [[name, value]] : [];
  });
  return new Response(body, {
    status,
    headers: { ...Object.fromEntries(page), ...unstoredHeaders(status) },
  });
}
