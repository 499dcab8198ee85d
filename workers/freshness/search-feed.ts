// The lane that tells the search index of each changed item. No page and no sitemap waits for it.
import { messageOf } from '#src/log.ts';
import { Backoff } from '../runtime/backoff.ts';
import type { Difference } from './catalogue/differences.ts';
import type { ContentCopy } from './copy/content-copy.ts';
import type { Ports } from './ports.ts';
import type { Lane } from './scheduler.ts';

const LONGEST_RETRY_MS = 10_000;
const ITEMS_PER_CALL = 40;
/** Beyond one row for each published item, those of items that went while search was failing. */
const MAX_REMOVALS = 20_000;

/** An item that the copy lacks waits until it has been read. */
const READY = `FROM feed LEFT JOIN entries USING (id, culture)
  WHERE entry IS NULL OR json_extract(entry, '$.copied')`;

interface Row {
  turn: number;
  id: string;
  culture: string;
  attempts: number;
}

/** Only ids are kept. Items are taken from the copy when they are sent, so a retry never sends an old one. */
export class SearchFeed implements Lane {
  readonly name = 'search';
  readonly backoff = new Backoff(LONGEST_RETRY_MS);
  readonly #ports: Ports;
  readonly #copy: ContentCopy;

  constructor(ports: Ports, copy: ContentCopy) {
    this.#ports = ports;
    this.#copy = copy;
  }

  add(differences: Difference[]): void {
    const { database, log } = this.#ports;
    const sql = "INSERT OR REPLACE INTO feed (id, culture, tag, attempts) VALUES (?, ?, '', 0)";
    for (const { entry } of differences) database.query(sql, entry.id, entry.culture);
    if (differences.length > 0) this.backoff.retryAt = 0;
    if (!differences.some(({ kind }) => kind === 'removed')) return;
    const oldest = `DELETE FROM feed WHERE turn IN (SELECT turn FROM feed LEFT JOIN entries
      USING (id, culture) WHERE entry IS NULL ORDER BY turn DESC LIMIT -1 OFFSET ?) RETURNING id`;
    const lost = database.query(oldest, MAX_REMOVALS).length;
    if (lost > 0)
      log('error', 'search.feed-failed', { problem: `${lost} removals were given up.` });
  }

  dueAt(): number {
    const waiting = this.#ports.database.query(`SELECT 1 ${READY} LIMIT 1`).length > 0;
    return waiting ? this.backoff.retryAt : Infinity;
  }

  async run(): Promise<void> {
    const { database, clock, log, feedSearch } = this.#ports;
    const sql = `SELECT turn, id, culture, attempts ${READY} ORDER BY attempts, turn LIMIT ?`;
    const next = database.query<Row>(sql, ITEMS_PER_CALL);
    // Ever smaller batches single out an item that cannot be sent, and let the others pass it.
    const least = next[0]?.attempts ?? 0;
    const rows = next
      .filter(({ attempts }) => attempts === least)
      .slice(0, Math.ceil(ITEMS_PER_CALL / 2 ** Math.min(least, 6)));
    const turns = JSON.stringify(rows.map(({ turn }) => turn));
    const these = 'WHERE turn IN (SELECT value FROM json_each(?))';
    try {
      await feedSearch(
        rows.map(({ id, culture }) => ({ id, culture, item: this.#copy.item(id, culture) })),
      );
      database.query(`DELETE FROM feed ${these}`, turns);
      this.backoff.succeeded();
    } catch (error) {
      database.query(`UPDATE feed SET attempts = attempts + 1 ${these}`, turns);
      const [first, second] = next;
      const what = first && !second ? `item ${first.id} (${first.culture})` : 'the latest changes';
      const problem = `The search index did not take ${what}: ${messageOf(error)}`;
      if (this.backoff.failed(problem, clock.now()))
        log('error', 'search.feed-failed', { problem });
    }
  }
}
