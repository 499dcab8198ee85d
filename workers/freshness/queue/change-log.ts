// Changes, from when they are found until they are live.
import { COPY_TAG } from '#src/cms/tags.ts';
import type { Ports } from '../ports.ts';
import type { Change, Finding } from './change.ts';
import { Drops } from './drops.ts';
import type { Queued } from './next-call.ts';

/** Of those that are live, and again of those that are not. */
const KEPT_CHANGES = 200;
const KEPT_LINES = 40;
const KEPT_WARM_PAGES = 40;
const KEPT_IDS = 1000;

interface Adding {
  heardAt?: number;
  /** More may follow, and will join it. */
  waits?: boolean;
  /** The findings are about items that cannot be read, and must hold up no others. */
  held?: boolean;
  /** It does not come from a comparison, so it joins no change that waits for one. */
  alone?: boolean;
}

export class ChangeLog {
  readonly drops: Drops;
  readonly #ports: Ports;

  constructor(ports: Ports) {
    this.#ports = ports;
    this.drops = new Drops(ports);
  }

  /** What a comparison finds joins a change that waits for it. Nothing if there is no drop. */
  add(cause: Change['cause'], findings: Finding[], adding: Adding = {}): Change | undefined {
    const { clock, log, purgeZone } = this.#ports;
    const { heardAt = clock.now(), waits = false, held = false } = adding;
    const wanted = findings.flatMap(({ drops }) => drops);
    const drops = distinct(wanted, ({ mode, tag }) => mode + tag).filter(
      ({ mode }) => mode !== 'zone' || purgeZone,
    );
    if (drops.length === 0) return undefined;
    const change = this.#toJoin(adding) ?? this.#blank(cause, heardAt);
    const subjects = findings.map(({ what, name, site, culture, id, updateDate }) => ({
      ...{ what, name, site, culture },
      ...{ id, updateDate },
    }));
    const ids = findings.flatMap(({ id }) => id ?? []);
    const items = [...new Set([...(change.items ?? []), ...ids])];
    const warm = [...findings.flatMap((finding) => finding.warm ?? []), ...change.warm];
    change.subjects = [...change.subjects, ...subjects].slice(0, KEPT_LINES);
    change.subjectCount += subjects.length;
    const wide = !change.items || items.length > KEPT_IDS || findings.some((each) => each.wide);
    change.items = wide ? undefined : items;
    if (held) change.heldBy = [...new Set([...(change.heldBy ?? []), ...ids])].slice(-KEPT_IDS);
    change.drops = [...change.drops, ...drops].slice(0, KEPT_LINES);
    change.dropCount += drops.length;
    change.warm = distinct(warm, ({ site, pathname }) => site + pathname).slice(0, KEPT_WARM_PAGES);
    change.waits ||= waits;
    change.dropping = true;
    change.droppedAt = undefined;
    this.#save(change);
    this.drops.add(change.id, drops);
    log('info', 'change.found', { change: change.id, cause, tags: drops.length });
    return change;
  }

  /** After a comparison. `unreadable` has the ids of the items that the CMS fails to give. */
  settle(waits: boolean, unreadable: ReadonlySet<string>): void {
    for (const change of this.open()) {
      const { heldBy: before = [], items = [] } = change;
      const heldBy = [...new Set([...before, ...items])].filter((id) => unreadable.has(id));
      const freed = before.filter((id) => !unreadable.has(id));
      const stops = change.waits && !waits;
      if (!stops && freed.length === 0 && heldBy.length === before.length) continue;
      // Pages have been made from the copy meanwhile, which had their old properties, or none.
      if (freed.length > 0) this.drops.add(change.id, [{ mode: 'invalidate', tag: COPY_TAG }]);
      this.#advance({ ...change, heldBy, waits: change.waits && waits });
    }
  }

  open(): Change[] {
    return this.#select('WHERE live = 0 ORDER BY id');
  }

  /** The newest first. */
  recent(limit = 2 * KEPT_CHANGES): Change[] {
    return this.#select('ORDER BY id DESC LIMIT ?', limit);
  }

  find(id: number): Change | undefined {
    return this.#select('WHERE id = ?', id)[0];
  }

  /** With `repeatAt`, a first drop is queued once more. Gives the changes that were advanced. */
  dropped(drops: Queued[], repeatAt?: number): Change[] {
    return this.#ports.database.transaction(() => {
      this.drops.done(drops, repeatAt);
      return this.#attempted(drops, undefined);
    });
  }

  refused(drops: Queued[], problem: string): void {
    this.#ports.database.transaction(() => this.#attempted(drops, problem));
  }

  #toJoin({ held, alone }: Adding): Change | undefined {
    const open = this.open();
    const alike = open.filter(({ heldBy }) => Boolean(heldBy?.length) === Boolean(held));
    const fitting = alone ? undefined : alike.find(({ waits }) => held || waits);
    return fitting ?? (open.length >= KEPT_CHANGES ? (alike.at(-1) ?? open.at(-1)) : undefined);
  }

  #attempted(drops: Queued[], problem: string | undefined): Change[] {
    return [...new Set(drops.map(({ change }) => change))]
      .flatMap((id) => this.find(id) ?? [])
      .filter(({ liveAt }) => liveAt === undefined)
      .map((change) => this.#advance({ ...change, problem, attempts: change.attempts + 1 }));
  }

  #advance(change: Change): Change {
    const { database, clock, log } = this.#ports;
    const left = this.drops.left(change.id);
    change.dropping = left.any;
    if (!left.first) change.droppedAt ??= clock.now();
    if (!left.any && !change.waits && !change.heldBy?.length) {
      change.liveAt = clock.now();
      const { id, cause, attempts } = change;
      log('info', 'change.live', { change: id, cause, attempts, ms: clock.now() - change.heardAt });
    }
    this.#save(change);
    database.query('DELETE FROM changes WHERE live = 1 AND id <= ?', this.#lastId() - KEPT_CHANGES);
    return change;
  }

  #blank(cause: Change['cause'], heardAt: number): Change {
    const empty = { subjects: [], subjectCount: 0, items: [], drops: [], dropCount: 0, warm: [] };
    return { id: this.#lastId() + 1, cause, heardAt, ...empty, attempts: 0, waits: false };
  }

  #lastId(): number {
    return (
      this.#ports.database.query<{ id: number }>('SELECT MAX(id) AS id FROM changes')[0]?.id ?? 0
    );
  }

  #save(change: Change): void {
    const values = [change.id, Number(change.liveAt !== undefined), JSON.stringify(change)];
    this.#ports.database.query('INSERT OR REPLACE INTO changes VALUES (?, ?, ?)', ...values);
  }

  #select(clause: string, ...values: number[]): Change[] {
    return this.#ports.database
      .query<{ change: string }>(`SELECT change FROM changes ${clause}`, ...values)
      .map(({ change }) => JSON.parse(change));
  }
}

function distinct<Value>(values: Value[], keyOf: (value: Value) => string): Value[] {
  return [...new Map(values.map((value) => [keyOf(value), value])).values()];
}
