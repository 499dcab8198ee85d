// Every published item as the CMS last gave it. The catalogue says which of them may be shown.
import type { Item, Properties } from '#src/cms/answers.ts';
import type { DeliveryRequest } from '#src/cms/delivery.ts';
import type { Database } from '#workers/runtime/database.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Difference } from '../catalogue/differences.ts';
import { keyOf, type Entries, type Entry } from '../catalogue/entry.ts';
import { fact, setFact } from '../database.ts';
import type { CopyStatus } from '../status.ts';
import type { PendingHints } from '../webhook/pending-hints.ts';
import { answerRequest, type CopyAnswer } from './answer-request.ts';
import { Documents } from './documents.ts';
import { PICTURE_EXPAND } from './picture-expand.ts';
import { itemOf, shapeOf } from './shaping.ts';
import { Tree } from './tree.ts';

/** In place of an id: a culture's ids in the order of the CMS's listing. */
const ORDER = 'order';
/** In an outage each page is made again every few seconds, and all share their root and menu. */
const KEPT_ANSWER_LENGTH = 2_000_000;
const WITH_PICTURES = shapeOf(new URLSearchParams({ expand: PICTURE_EXPAND }));

export class ContentCopy {
  readonly #database: Database;
  readonly #documents: Documents;
  readonly #catalogue: Catalogue;
  readonly #hints: PendingHints;
  /** The oldest first. They go whenever the tree or any item's properties change. */
  readonly #answers = new Map<string, CopyAnswer & { kind: 'found' }>();
  #answersLength = 0;
  #known: { entries: Entries; withdrawn: ReadonlySet<string>; tree: Tree } | undefined;

  constructor(database: Database, catalogue: Catalogue, hints: PendingHints) {
    this.#database = database;
    this.#documents = new Documents(database);
    this.#catalogue = catalogue;
    this.#hints = hints;
  }

  /** At once, so that a comparison need not hold every body until its transaction. */
  keep({ id, properties }: Item, culture: string): void {
    if (this.#documents.put(id, culture, JSON.stringify(properties))) this.#known = undefined;
  }

  /** In the catalogue's transaction. What the index no longer lists keeps its order, at the end. */
  save(
    before: Entries,
    after: Entries,
    differences: Difference[],
    listings: Map<string, string[]>,
  ): void {
    // A rollback to a version without the copy has emptied it.
    if ([...before.values()].some(({ head }) => !head))
      setFact(this.#database, 'copyFilled', false);
    for (const { kind, entry } of differences)
      if (kind === 'removed') this.#documents.delete(entry.id, entry.culture);
    const full = [...after.values()].every(({ copied, problem }) => copied || problem);
    if (full && !fact(this.#database, 'copyFilled')) setFact(this.#database, 'copyFilled', true);
    for (const [culture, listed] of listings) {
      const ids = [...new Set([...listed, ...this.#order(culture)])].filter((id) =>
        after.has(keyOf({ id, culture })),
      );
      if (this.#documents.put(ORDER, culture, JSON.stringify(ids))) this.#known = undefined;
    }
  }

  deleteStrays(): void {
    this.#documents.deleteStrays(ORDER);
  }

  /** As the Delivery API would answer it. */
  answer(request: DeliveryRequest): CopyAnswer {
    const tree = this.#tree();
    const key = JSON.stringify(request);
    const kept = this.#answers.get(key);
    if (kept) return kept;
    const answer = answerRequest(request, tree);
    if (answer.kind !== 'found') return answer;
    this.#answers.set(key, answer);
    this.#answersLength += key.length + answer.json.length;
    for (const [oldest, { json }] of this.#answers) {
      if (this.#answersLength <= KEPT_ANSWER_LENGTH) break;
      this.#answers.delete(oldest);
      this.#answersLength -= oldest.length + json.length;
    }
    return answer;
  }

  /** With all of its own properties. Nothing for one that is not published. */
  item(id: string, culture: string): Item | undefined {
    const tree = this.#tree();
    const entry = this.#catalogue.entries().get(keyOf({ id, culture }));
    return entry && itemOf(entry, WITH_PICTURES, tree);
  }

  status(comparedAt: number | undefined): CopyStatus {
    const entries = [...this.#catalogue.entries().values()];
    const copied = entries.filter((entry) => entry.copied);
    const behind = copied.filter(({ unread }) => unread);
    const asOf = behind.reduce(
      (time, { behindSince = time }) => Math.min(time, behindSince),
      comparedAt ?? 0,
    );
    return {
      held: copied.length,
      published: entries.length,
      behind: behind.length,
      asOf: copied.length > 0 ? new Date(asOf).toISOString() : null,
    };
  }

  #tree(): Tree {
    const entries = this.#catalogue.entries();
    const withdrawn = this.#hints.withdrawn();
    if (this.#known?.entries === entries && this.#known.withdrawn === withdrawn)
      return this.#known.tree;
    const tree = new Tree(entries, withdrawn, {
      wasFull: fact(this.#database, 'copyFilled') ?? false,
      order: (culture) => this.#order(culture),
      properties: (entry) => this.#properties(entry),
      formerIds: (place) => this.#catalogue.idsAt(place),
    });
    this.#answers.clear();
    this.#answersLength = 0;
    this.#known = { entries, withdrawn, tree };
    return tree;
  }

  #order(culture: string): string[] {
    return JSON.parse(this.#documents.get(ORDER, culture) ?? '[]');
  }

  #properties({ id, culture, copied }: Entry): Properties | undefined {
    const json = copied && this.#documents.get(id, culture);
    return json ? JSON.parse(json) : undefined;
  }
}
