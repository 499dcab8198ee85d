/** The answer of `GET /api/cache/status`. */
export interface CacheStatus {
  /** Webhooks not yet compared, and changes not yet live. */
  pending: number;
  oldestPendingMs: number;
  /** The last comparison that succeeded. */
  comparedAt: string | null;
  /** In the catalogue. */
  items: number;
  files: number;
  mediaApi: boolean | null;
  /** By our own count: others may share the bucket. */
  purgeTokens: number;
  purgeCalls: number;
  /** What is failing now, and being retried. */
  problems: string[];
}
