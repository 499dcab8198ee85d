// The lane that purges a changed file's source URL from the zone in front of the CMS, and the
// file from our bucket.
import * as v from 'valibot';
import { messageOf } from '#src/log.ts';
import { Backoff } from '#workers/runtime/backoff.ts';
import { mediaSourceUrl, type Settings } from '#workers/runtime/settings.ts';
import type { Ports } from '../ports.ts';
import type { Lane } from '../scheduler.ts';
import type { ChangeLog } from './change-log.ts';

/** developers.cloudflare.com/cache/how-to/purge-cache */
const URLS_PER_CALL = 100;
const DEADLINE_MS = 10_000;
const LONGEST_RETRY_MS = 60_000;

const AnswerSchema = v.object({
  success: v.boolean(),
  errors: v.optional(v.array(v.object({ message: v.string() })), []),
});

/** Only ever by URL: other projects share the zone. Nothing where no zone is set. */
export function zonePurgeOf(settings: Settings): Ports['purgeZone'] {
  const {
    CLOUDFLARE_API_URL: api,
    CLOUDFLARE_ZONE_ID: zone,
    CLOUDFLARE_API_TOKEN: token,
  } = settings;
  if (!zone || !token) return undefined;
  return async (paths) => {
    const response = await fetch(`${api.replace(/\/+$/, '')}/zones/${zone}/purge_cache`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ files: paths.map((path) => mediaSourceUrl(settings, path)) }),
      signal: AbortSignal.timeout(DEADLINE_MS),
    });
    const answer = v.safeParse(AnswerSchema, await response.json().catch(() => undefined));
    if (response.ok && answer.success && answer.output.success) return;
    const reasons = answer.success ? answer.output.errors.map(({ message }) => message) : [];
    throw new Error([`The zone refused the purge (${response.status}).`, ...reasons].join(' '));
  };
}

/** The zone goes first, or it might confirm the old file. Its refusal does not spare the copy. */
export function withMediaCopy(
  purgeZone: Ports['purgeZone'],
  copy: { changed: (paths: string[]) => Promise<void> } | undefined,
): Ports['purgeZone'] {
  if (!copy) return purgeZone;
  return async (paths) => {
    try {
      await purgeZone?.(paths);
    } finally {
      await copy.changed(paths);
    }
  };
}

export class ZonePurging implements Lane {
  readonly name = 'zone';
  readonly backoff = new Backoff(LONGEST_RETRY_MS);
  readonly #ports: Ports;
  readonly #changes: ChangeLog;

  constructor(ports: Ports, changes: ChangeLog) {
    this.#ports = ports;
    this.#changes = changes;
  }

  dueAt(): number {
    return this.#changes.drops.queuedFor('zone', 1).length > 0 ? this.backoff.retryAt : Infinity;
  }

  async run(): Promise<void> {
    const { purgeZone, clock, log } = this.#ports;
    const drops = this.#changes.drops.queuedFor('zone', URLS_PER_CALL);
    try {
      await purgeZone?.([...new Set(drops.map(({ tag }) => tag))]);
      this.backoff.succeeded();
      this.#changes.dropped(drops);
    } catch (error) {
      const problem = messageOf(error);
      if (this.backoff.failed(problem, clock.now())) log('error', 'zone.refused', { problem });
      this.#changes.refused(drops, problem);
    }
  }
}
