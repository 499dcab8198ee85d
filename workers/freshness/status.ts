// The answer of `GET /api/cache/status`, for the Worker and the commands alike.
import * as v from 'valibot';

/** It counts an item once for each culture. */
const CopyStatusSchema = v.object({
  held: v.number(),
  published: v.number(),
  /** Of those held, how many could not be read again, and so may be out of date. */
  behind: v.number(),
  /** It holds every change that was made before then. */
  asOf: v.nullable(v.string()),
});

export type CopyStatus = v.InferOutput<typeof CopyStatusSchema>;

export const CacheStatusSchema = v.object({
  /** Webhooks not yet compared, and changes not yet live. */
  pending: v.number(),
  oldestPendingMs: v.number(),
  /** The last comparison that succeeded. */
  comparedAt: v.nullable(v.string()),
  /** In the catalogue. */
  items: v.number(),
  files: v.number(),
  mediaApi: v.nullable(v.boolean()),
  /** The content copy. A Worker at 0.1.0 has none. */
  copy: v.optional(CopyStatusSchema),
  /** By our own count: others may share the bucket. */
  purgeTokens: v.number(),
  purgeCalls: v.number(),
  /** What is failing now, and being retried. */
  problems: v.array(v.string()),
});

export type CacheStatus = v.InferOutput<typeof CacheStatusSchema>;

export const ChangeReportSchema = v.object({
  id: v.number(),
  cause: v.string(),
  heardAt: v.string(),
  changed: v.array(v.string()),
  /** The first of those lines as data, and how many there are in all. A Worker at 0.1.0 has none. */
  subjects: v.optional(
    v.array(
      v.object({
        what: v.string(),
        name: v.string(),
        id: v.optional(v.string()),
        site: v.optional(v.string()),
        culture: v.optional(v.string()),
      }),
    ),
  ),
  subjectCount: v.optional(v.number()),
  /** The content items among those lines. */
  items: v.optional(
    v.array(
      v.object({
        id: v.string(),
        site: v.nullable(v.string()),
        culture: v.nullable(v.string()),
        updateDate: v.nullable(v.string()),
      }),
    ),
    [],
  ),
  dropped: v.array(v.string()),
  attempts: v.number(),
  /** Until the first purge, from when guests get the new page unless a render was in flight. */
  droppedAfterMs: v.nullable(v.number()),
  /** Until the repeated purge, from when they get it for certain. */
  liveAfterMs: v.nullable(v.number()),
  state: v.string(),
});

export type ChangeReport = v.InferOutput<typeof ChangeReportSchema>;

/** `?item=`, `&culture=` and `&since=`, in milliseconds. */
export interface ItemQuestion {
  id: string;
  culture?: string;
  since?: number;
}

export interface ItemStatus {
  id: string;
  /** `absent`: no site shows it. `held`: something is failing, which `problem` names. */
  state: 'live' | 'absent' | 'pending' | 'held';
  waitingFor: 'comparison' | 'item' | 'index' | 'purge' | null;
  problem: string | null;
  /** `pathname` is its page's, with prefix and language. Shared content has none. */
  versions: {
    site: string;
    culture: string;
    name: string;
    updateDate: string;
    pathname?: string;
  }[];
  /** The latest that concern it. */
  changes: ChangeReport[];
}

/** Counts tags. `change` is the purge's number in the log. */
export const PurgeAnswerSchema = v.object({
  purged: v.number(),
  queued: v.number(),
  change: v.number(),
});

export type PurgeAnswer = v.InferOutput<typeof PurgeAnswerSchema>;

/** The answer of `GET /api/cache/sources`: what a URL is made from. */
export const PageSourcesSchema = v.object({
  url: v.string(),
  status: v.number(),
  /** Tags that stand for more than one item. */
  groups: v.array(v.string()),
  sources: v.array(
    v.object({
      name: v.string(),
      /** A document type's alias, or `media`. */
      type: v.string(),
      site: v.optional(v.string()),
      tags: v.array(v.string()),
    }),
  ),
});

export type PageSources = v.InferOutput<typeof PageSourcesSchema>;
export type Source = PageSources['sources'][number];

/** For the command, the console and the doctor alike. */
export function copyInWords({ held, published, behind, asOf }: CopyStatus, now: number): string {
  if (!asOf) return 'It is empty.';
  const age = duration(Math.max(0, now - Date.parse(asOf)));
  const dated = behind > 0 ? ` ${behind} could not be read again.` : '';
  return `It holds ${held} of ${published} published items, as of ${age} ago.${dated}`;
}

export function duration(ms: number): string {
  if (ms < 1000) return `${ms} ms`;
  return ms < 120_000 ? `${(ms / 1000).toFixed(1)} s` : `${Math.round(ms / 60_000)} min`;
}
