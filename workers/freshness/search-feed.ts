// The lane that tells the search index of each changed item. A site's `index:` tag waits for it.
import { indexTag } from '#src/cms/tags.ts';
import { messageOf } from '#src/log.ts';
import { Backoff } from '../runtime/backoff.ts';
import { IDS_PER_REQUEST, readItems } from './catalogue/cms-reader.ts';
import type { Difference } from './catalogue/differences.ts';
import type { Ports } from './ports.ts';
import type { Lane } from './scheduler.ts';

const LONGEST_RETRY_MS = 10_000;

interface Row {
  turn: number;
  id: string;
  culture: string;
  attempts: number;
}

/** Only ids are kept. Items are read when they are sent, so a retry never sends an old one. */
export class SearchFeed implements Lane {
  readonly name = 'search';
  readonly backoff = new Backoff(LONGEST_RETRY_MS);
  readonly #ports: Ports;

  constructor(ports: Ports) {
    this.#ports = ports;
  }

  add(differences: Difference[]): void {
    const sql = 'INSERT OR REPLACE INTO feed (id, culture, tag, attempts) VALUES (?, ?, ?, 0)';
    for (const { entry, before = entry } of differences)
      for (const root of new Set([before.root, entry.root]))
        this.#ports.database.query(sql, entry.id, entry.culture, indexTag(root));
  }

  dueAt(): number {
    const waiting = this.#ports.database.query('SELECT 1 FROM feed LIMIT 1').length > 0;
    return waiting ? this.backoff.retryAt : Infinity;
  }

  async run(): Promise<void> {
    const { database, clock, log } = this.#ports;
    const next = database.query<Row>(
      'SELECT turn, id, culture, attempts FROM feed ORDER BY attempts, turn LIMIT ?',
      IDS_PER_REQUEST,
    );
    // Ever smaller batches single out an item that cannot be sent, and let the others pass it.
    const rows = next.slice(
      0,
      Math.ceil(IDS_PER_REQUEST / 2 ** Math.min(next[0]?.attempts ?? 0, 6)),
    );
    const turns = JSON.stringify(rows.map(({ turn }) => turn));
    const these = 'WHERE turn IN (SELECT value FROM json_each(?))';
    try {
      await this.#send(rows);
      database.query(`DELETE FROM feed ${these}`, turns);
      this.backoff.succeeded();
    } catch (error) {
      database.query(`UPDATE feed SET attempts = attempts + 1 ${these}`, turns);
      const problem = messageOf(error);
      if (this.backoff.failed(problem, clock.now()))
        log('error', 'search.feed-failed', { problem });
    }
  }

  async #send(rows: Row[]): Promise<void> {
    const changes = await Promise.all(
      [...Map.groupBy(rows, ({ culture }) => culture)].map(async ([culture, group]) => {
        const ids = [...new Set(group.map(({ id }) => id))];
        const items = await readItems(this.#ports, culture, ids, 'whole');
        return ids.map((id) => ({ id, culture, item: items.find((item) => item.id === id) }));
      }),
    );
    // Only the catalogue may say that an item is gone: an empty answer could be the CMS's fault.
    const catalogued = 'SELECT 1 FROM entries WHERE id = ? AND culture = ?';
    const missing = changes
      .flat()
      .find(
        ({ id, culture, item }) => !item && this.#ports.database.query(catalogued, id, culture)[0],
      );
    if (missing) throw new Error(`The CMS did not give ${missing.id} in ${missing.culture}.`);
    await this.#ports.feedSearch(changes.flat());
  }
}
