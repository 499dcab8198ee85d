// The lane that asks the CMS again about each stored 404 and redirect. Umbraco lists its redirects
// nowhere, so no comparison sees one that is deleted, or left by a page that came and went.
import { ItemSchema } from '#src/cms/answers.ts';
import { CmsError } from '#src/cms/errors.ts';
import { inParallel } from '#src/in-parallel.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { BRIEF_SECONDS } from '#workers/runtime/cache-headers.ts';
import { ask, AT_ONCE, OUTLINES } from '../catalogue/cms-reader.ts';
import { entryAt } from '../catalogue/entry.ts';
import type { Ports } from '../ports.ts';
import type { Lane } from '../scheduler.ts';
import type { Stores } from '../stores.ts';
import { targetOf, type RenderReport, type Vacancy } from './render-report.ts';
import { pageFinding } from './suspect-pages.ts';

/** Each costs the CMS one read a minute. */
const MAX_WATCHED = 200;

interface Row {
  tag: string;
  vacancy: string;
}

export class Vacancies implements Lane {
  readonly name = 'vacancies';
  readonly #ports: Ports;
  readonly #stores: Stores;
  #wanted = false;

  constructor(ports: Ports, stores: Stores) {
    this.#ports = ports;
    this.#stores = stores;
  }

  /** Watches a response for as long as the cache keeps it. */
  add({ tags, vacancies, keptMs }: RenderReport): void {
    const { database, clock } = this.#ports;
    const { catalogue, suspects } = this.#stores;
    const tag = tags.find((each) => each.startsWith('url:'));
    const vacancy = vacancies.find(({ path }) => path);
    if (!tag || !vacancy || !keptMs) return;
    // So the copy comes to know redirects that are older than the catalogue.
    const target = vacancy.to && entryAt(catalogue.entries(), vacancy.to);
    if (target) catalogue.addRoute(vacancy, target.id);
    const row = [tag, JSON.stringify(vacancy)];
    database.query('DELETE FROM vacancies WHERE tag = ? AND vacancy = ?', ...row);
    if (!database.query('SELECT 1 FROM vacancies LIMIT 1 OFFSET ?', MAX_WATCHED - 1)[0])
      database.query('INSERT INTO vacancies VALUES (?, ?, ?)', ...row, clock.now() + keptMs);
    // With no room, it may last only until the next sweep. A 404 expires by then anyway.
    else if (keptMs > BRIEF_SECONDS * 1000) suspects.markStale(tag);
  }

  wantCheck(): void {
    this.#wanted = true;
  }

  dueAt(): number {
    return this.#wanted ? 0 : Infinity;
  }

  async run(): Promise<void> {
    const { database, clock } = this.#ports;
    this.#wanted = false;
    database.query('DELETE FROM vacancies WHERE until <= ?', clock.now());
    const rows = database.query<Row>('SELECT tag, vacancy FROM vacancies ORDER BY random()');
    const wrong: Row[] = [];
    let failures = 0;
    await inParallel(rows, AT_ONCE, async (row) => {
      // A CMS in trouble is not helped by more requests. The comparison reports it.
      if (failures > 2 * AT_ONCE) return;
      const holds = await this.#holds(JSON.parse(row.vacancy)).catch(() => void (failures += 1));
      if (holds === false) wrong.push(row);
    });
    if (wrong.length === 0) return;
    database.transaction(() => {
      for (const { tag, vacancy } of wrong)
        database.query('DELETE FROM vacancies WHERE tag = ? AND vacancy = ?', tag, vacancy);
      // Where the catalogue now has a page, its arrival has dropped the hotel already.
      const entries = this.#stores.catalogue.entries();
      const stored = wrong.filter(({ vacancy }) => !entryAt(entries, JSON.parse(vacancy)));
      const findings = stored.map(({ tag }) => pageFinding(tag, 'leads somewhere else now'));
      this.#stores.changes.add('sweep', findings, { alone: true });
    });
  }

  async #holds({ root, culture, path, to }: Vacancy): Promise<boolean> {
    const startItem = siteByKey(root)?.root;
    const request = { path: `/content/item${path}?${OUTLINES}`, culture, startItem };
    const answer = await ask(this.#ports, request, ItemSchema).catch((error: unknown) => {
      const refused = error instanceof CmsError && /^(start-item|unauthorised)$/.test(error.kind);
      if (!refused) throw error;
      return { kind: 'missing' } as const;
    });
    const now = targetOf(answer, culture);
    return answer.kind !== 'found' && now?.root === to?.root && now?.path === to?.path;
  }
}
