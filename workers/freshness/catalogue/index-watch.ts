// Umbraco's query index trails its content, so a comparison may have to look again.
import type { Hint } from '../webhook/hint.ts';
import type { Difference } from './differences.ts';
import type { Entries } from './entry.ts';

/** A minute, and a margin. An index that trails by more is left to the sweep. */
const LONGEST_LAG_MS = 75_000;

export interface Watch {
  since: number;
  /** An item is missing from the index. Otherwise a lag is merely suspected. */
  known: boolean;
}

/**
 * Marks what is unlisted or unread. Gives the time when the latest of them fell behind, and whether
 * changes must wait for more to be found. They never wait for an item that cannot be read.
 */
export function markBehind(
  before: Entries,
  after: Entries,
  now: number,
): { behindSince: number | undefined; waits: boolean } {
  let latest = -Infinity;
  let waits = false;
  for (const [key, entry] of after) {
    if (entry.rank !== undefined && !entry.unread) continue;
    entry.behindSince = before.get(key)?.behindSince ?? now;
    const stillToRead = entry.unread && !entry.problem;
    const since = stillToRead
      ? Math.max(entry.behindSince, now - LONGEST_LAG_MS / 2)
      : entry.behindSince;
    latest = Math.max(latest, since);
    waits ||= !entry.problem && now - since < LONGEST_LAG_MS;
  }
  return { behindSince: now - latest < LONGEST_LAG_MS ? latest : undefined, waits };
}

/** A sort, or a new page announced as `null`, shows nowhere but in the index. */
export function suspectsLag(hints: Hint[], differences: Difference[]): boolean {
  const changed = new Set(differences.map(({ entry }) => entry.id));
  return hints.some(
    ({ kind, id }) =>
      (kind === 'published' || kind === 'arranged') && !(id ? changed.has(id) : changed.size > 0),
  );
}

export function nextWatch(
  watch: Watch | null | undefined,
  behindSince: number | undefined,
  suspected: boolean,
  now: number,
): Watch | null {
  const since = suspected ? now : Math.max(watch?.since ?? 0, behindSince ?? 0);
  if (behindSince !== undefined) return { since, known: true };
  const lingers = watch?.known === false && now - since < LONGEST_LAG_MS;
  return suspected || lingers ? { since, known: false } : null;
}

/** Ever less often: most lags are short, and most suspicions are only a doubled webhook. */
export function nextLookAt(watch: Watch | null | undefined, comparedAt: number): number {
  if (!watch) return Infinity;
  const age = comparedAt - watch.since;
  const [wait, least, most] = watch.known ? [age / 4, 500, 5000] : [age / 2, 1500, 15_000];
  return comparedAt + Math.min(Math.max(wait, least), most);
}
