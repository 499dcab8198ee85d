// When the next purge call is made, and what goes into it. Nothing here reads or writes.
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import { ALL_TAG, OVERFLOW_TAG } from '#src/cms/tags.ts';
import { PURGE_LIMITS } from '#workers/runtime/page-cache.ts';
import type { TokenBucket } from '#workers/runtime/token-bucket.ts';
import type { Drop } from './change.ts';

/** From a render's last read until the cache holds the page. */
export const STORING_MS = 1500;

/** By then a render that read the CMS before the drop has ended, and been stored. */
export const REPEAT_AFTER_MS = CMS_DEADLINE_MS + STORING_MS;

/** How long a repeat may wait for later ones, or for a spare token. */
const REPEAT_PATIENCE_MS = 12_000;
/** New changes go first, but nothing waits for ever. */
const HANDICAP_MS = { repeat: 30_000, purge: 15_000 };
/** One place in a call is kept for the overflow tag. */
const ROOM = PURGE_LIMITS.tagsPerCall - 1;
/** Past what a full bucket could carry, everything is invalidated at once. */
const MAX_TAGS = ROOM * PURGE_LIMITS.bucket;

export interface Queued {
  id: number;
  change: number;
  mode: Drop['mode'];
  tag: string;
  cover: string | null;
  dueAt: number;
  isRepeat: number;
}

export interface Backlog {
  newSince?: number;
  repeats?: { first: number; last: number };
}

export interface Pace {
  /** The last call that followed any hint, and how many had come since the one before. */
  calledAt: number;
  hintsCarried: number;
  heardAt: number;
}

export interface Call {
  mode: 'invalidate' | 'purge';
  tags: string[];
  drops: Queued[];
}

/** A lone publish goes at once. In a flood each call waits longer, or until the hints stop. */
function pacedUntil({ calledAt, hintsCarried, heardAt }: Pace): number {
  const gap = Math.min(400 * (hintsCarried - 1), 6000);
  const quiet = Math.min(Math.max(40 * hintsCarried, 400), 1500);
  return Math.min(calledAt + gap, heardAt + quiet);
}

export function nextCallAt(
  { newSince, repeats }: Backlog,
  bucket: TokenBucket,
  pace: Pace,
): number {
  const forNew = newSince === undefined ? Infinity : Math.max(newSince, pacedUntil(pace));
  // Repeats ride along with new tags. Alone, they share one call and leave a token for an editor.
  const forRepeats = repeats
    ? Math.min(Math.max(repeats.last, bucket.timeOf(2)), repeats.first + REPEAT_PATIENCE_MS)
    : Infinity;
  return Math.max(Math.min(forNew, forRepeats), bucket.timeOf(1));
}

export function nextCall(queued: Queued[], now: number): Call | undefined {
  const urgency = ({ dueAt, isRepeat, mode }: Queued): number =>
    dueAt + (isRepeat ? HANDICAP_MS.repeat : 0) + (mode === 'purge' ? HANDICAP_MS.purge : 0);

  const ready = queued.filter(({ dueAt }) => dueAt <= now).sort((a, b) => urgency(a) - urgency(b));
  const mode = ready[0]?.mode;
  if (mode !== 'invalidate' && mode !== 'purge') return undefined;
  const drops = ready.filter((drop) => drop.mode === mode);
  // A wider purge would delete the copies that an outage falls back on.
  const tagOf = mode === 'purge' ? ({ tag }: Queued): string => tag : widened(drops);
  const tags = new Set([...new Set(drops.map(tagOf))].slice(0, ROOM));
  const carried = drops.filter((drop) => tags.has(tagOf(drop)));
  if ([...tags].some((tag) => /^(item|media|file):/.test(tag))) tags.add(OVERFLOW_TAG);
  return { mode, tags: [...tags], drops: carried };
}

/** Widens the busiest hotels first, and only until the tags fit one call. */
function widened(drops: Queued[]): (drop: Queued) => string {
  const covers = [...Map.groupBy(drops, ({ cover }) => cover)]
    .map(([cover, group]) => ({ cover, size: new Set(group.map(({ tag }) => tag)).size }))
    .sort((a, b) => b.size - a.size);
  const wide = new Set<string>();
  const tagOf = ({ tag, cover }: Queued): string => (cover && wide.has(cover) ? cover : tag);
  const count = (): number => new Set(drops.map(tagOf)).size;
  for (const { cover, size } of covers) if (cover && size > 1 && count() > ROOM) wide.add(cover);
  return count() > MAX_TAGS ? () => ALL_TAG : tagOf;
}
