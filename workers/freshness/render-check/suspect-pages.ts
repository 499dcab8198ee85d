import { ALL_TAG, siteTag } from '#src/cms/tags.ts';
import type { Database } from '#workers/runtime/database.ts';
import { everything } from '../catalogue/consequences.ts';
import type { Entries } from '../catalogue/entry.ts';
import type { Finding } from '../queue/change.ts';
import { agrees } from './agreement.ts';
import type { RenderReport } from './render-report.ts';

/** Past these only the page's tag is kept, and it is dropped without a second look. */
const KEPT_WHOLE = 200;
/** Past these, everything is. */
const KEPT_TAGS = 2000;
/** A row holds 2 MB. */
const MAX_REPORT_LENGTH = 500_000;

/** Stored pages that disagree with the catalogue. Most have only seen a change before it has. */
export class SuspectPages {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(report: RenderReport): void {
    const tag = report.tags.find((each) => each.startsWith('url:'));
    if (!tag) return;
    const json = JSON.stringify(report);
    if (this.#hasMoreThan(KEPT_WHOLE) || json.length > MAX_REPORT_LENGTH) this.markStale(tag);
    else this.#database.query('INSERT INTO doubts VALUES (?, ?)', tag, json);
  }

  /** The next comparison drops it, whatever it finds. */
  markStale(pageTag: string): void {
    const tag = this.#hasMoreThan(KEPT_TAGS) ? ALL_TAG : pageTag;
    this.#database.query('DELETE FROM doubts WHERE tag = ?', tag);
    this.#database.query('INSERT INTO doubts VALUES (?, NULL)', tag);
  }

  any(): boolean {
    return this.#hasMoreThan(0);
  }

  /** Checks every one against a catalogue that has just been brought up to date. */
  settle(entries: Entries): Finding[] {
    const suspects = this.#database.query<{ tag: string; report: string | null }>(
      'DELETE FROM doubts RETURNING tag, testimony AS report',
    );
    const wrong = suspects.filter(({ report }) => !report || !agrees(JSON.parse(report), entries));
    return [...new Set(wrong.map(({ tag }) => tag))].map((tag) =>
      tag === ALL_TAG
        ? everything('too many pages were in doubt')
        : pageFinding(tag, 'was made from content that has changed since'),
    );
  }

  #hasMoreThan(count: number): boolean {
    return this.#database.query('SELECT 1 FROM doubts LIMIT 1 OFFSET ?', count).length > 0;
  }
}

/** For one stored response, by its `url:` tag. */
export function pageFinding(tag: string, what: string): Finding {
  const [, site = '', ...path] = tag.split(':');
  const drops = [{ mode: 'invalidate', tag, cover: siteTag(site) } as const];
  return { what, site, name: path.join(':'), drops };
}
