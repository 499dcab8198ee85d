import type { Item } from '#src/cms/answers.ts';
import type { CmsConnection } from '#src/cms/delivery.ts';
import type { Log } from '#src/log.ts';
import type { Hosting } from '#src/sites/addresses.ts';
import type { Database } from '../runtime/database.ts';
import type { PageCache } from '../runtime/page-cache.ts';

export interface Clock {
  now: () => number;
  sleep: (ms: number) => Promise<void>;
  deadline: (ms: number) => AbortSignal;
}

/** All that the engine takes from outside, so that it can run in workerd or in a simulation. */
export interface Ports {
  database: Database;
  clock: Clock;
  /** Asks for `Engine.run()` at this time, even after an eviction. */
  wakeAt: (time: number) => void;
  connection: CmsConnection;
  cache: PageCache;
  hosting: Hosting;
  /** The deployed Worker's version. Each has a cache of its own. */
  version: string;
  feedSearch: (changes: { id: string; culture: string; item: Item | undefined }[]) => Promise<void>;
  /** Takes `/media/…` paths, and rejects unless the zone and the bucket have let them go. */
  purgeZone?: (paths: string[]) => Promise<void>;
  /** Hears of tags as they are dropped. It must not throw, and nothing waits for it. */
  onDrop?: (tags: string[]) => void;
  /** Renders at once in a warm-up. With 0 there is none. */
  warmers: number;
  log: Log;
}
