import { DurableObject } from 'cloudflare:workers';

const KEY = 'test-mode';
const SCHEMA_VERSION = 1;

interface Stored {
  schemaVersion: number;
  openUntil: number;
}

/** Holds the end of cache test mode. Every reader compares it with the clock, so no timer can fail. */
export class GateState extends DurableObject<Env> {
  /** In milliseconds since 1970; nothing once it has passed. */
  openUntil(): number | undefined {
    const stored = this.ctx.storage.kv.get<Stored>(KEY);
    const open = stored?.schemaVersion === SCHEMA_VERSION && stored.openUntil > Date.now();
    return open ? stored.openUntil : undefined;
  }

  open(seconds: number): void {
    const openUntil = Date.now() + seconds * 1000;
    this.ctx.storage.kv.put<Stored>(KEY, { schemaVersion: SCHEMA_VERSION, openUntil });
  }

  shut(): void {
    this.ctx.storage.kv.delete(KEY);
  }
}
