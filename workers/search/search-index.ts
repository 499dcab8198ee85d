import { DurableObject } from 'cloudflare:workers';
import type { SearchResults } from '#src/load/search.ts';
import { databaseOf } from '../runtime/database.ts';
import { createLog } from '../runtime/telemetry/log.ts';
import { SearchStore, type SearchChange, type SearchRequest } from './search-store.ts';

export type { SearchChange };

/** One for all sites, so that a page which moves to another hotel is never in both. */
export class Search extends DurableObject<Env> {
  readonly #store: SearchStore;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    this.#store = new SearchStore(databaseOf(ctx.storage));
  }

  /** All or nothing, and harmless to repeat. */
  apply(changes: SearchChange[]): void {
    this.ctx.storage.transactionSync(() => {
      for (const change of changes) {
        if (this.#store.apply(change)) continue;
        const fields = { id: change.id, problem: 'The page is too large for the index.' };
        createLog(this.env, this.ctx)('warn', 'search.skipped', fields);
      }
    });
  }

  search(request: SearchRequest): SearchResults {
    return this.#store.search(request);
  }
}
