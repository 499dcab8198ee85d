import { siteTag } from '#src/cms/tags.ts';
import type { Database } from '#workers/runtime/database.ts';
import type { Entries } from '../catalogue/entry.ts';
import type { Finding } from '../queue/change.ts';
import { agrees } from './agreement.ts';
import type { RenderReport } from './render-report.ts';

/** Past these only the page's tags are kept, and it is dropped without a second look. */
const KEPT_WHOLE = 200;

/** Stored pages that disagree with the catalogue. Most have only seen a change before it has. */
export class SuspectPages {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(report: RenderReport): void {
    const { query } = this.#database;
    const tag = report.tags.find((each) => each.startsWith('url:'));
    if (!tag) return;
    const room = query('SELECT 1 FROM doubts LIMIT 1 OFFSET ?', KEPT_WHOLE).length === 0;
    query('INSERT INTO doubts VALUES (?, ?)', tag, room ? JSON.stringify(report) : null);
  }

  /** Settles every one, against a catalogue that has just been brought up to date. */
  judge(entries: Entries): Finding[] {
    const suspects = this.#database.query<{ tag: string; report: string | null }>(
      'DELETE FROM doubts RETURNING tag, testimony AS report',
    );
    const wrong = suspects.filter(({ report }) => !report || !agrees(JSON.parse(report), entries));
    return [...new Set(wrong.map(({ tag }) => tag))].map((tag) => {
      const [, site = '', ...path] = tag.split(':');
      return {
        what: 'was made from content that has changed since',
        site,
        name: path.join(':'),
        drops: [{ mode: 'invalidate', tag, cover: siteTag(site) }],
      };
    });
  }
}
