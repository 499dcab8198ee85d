import type { Page, Tree, View } from './tree.ts';

/** What filters and sorts can see of a page or a media item. */
export interface Entry {
  id: string;
  type: string;
  name: string;
  createDate: number;
  updateDate: number;
  sortOrder: number;
  /** The root first. */
  ancestors: readonly string[];
}

type Snapshot = Map<string, Entry[]>;

/** Umbraco's search index: it decides which items a query lists, and can trail the content. */
export class QueryIndex {
  #current: Snapshot = new Map();
  readonly #waiting: { changedAt: number; snapshot: Snapshot }[] = [];

  record(tree: Tree, changedAt: number): void {
    const snapshot: Snapshot = new Map();
    const add = (page: Page, sortOrder: number, ancestors: string[], above?: string[]): void => {
      if (page.unindexed) return;
      const { id, contentType: type, createDate } = page;
      const live = [...page.published.keys()].filter((culture) => above?.includes(culture) ?? true);
      for (const preview of [false, true]) {
        for (const [culture, { name, updateDate }] of preview ? page.drafts : page.published) {
          if (!preview && !live.includes(culture)) continue;
          const key = keyOf({ culture, preview });
          const entries = snapshot.get(key) ?? [];
          entries.push({ id, type, name, createDate, updateDate, sortOrder, ancestors });
          snapshot.set(key, entries);
        }
      }
      const lineage = [...ancestors, id];
      for (const [index, child] of page.children.entries()) add(child, index, lineage, live);
    };
    for (const [index, root] of tree.roots.entries()) add(root, index, []);
    // An unsorted query has no defined order. Tree order would let a client come to rely on it.
    for (const entries of snapshot.values()) entries.sort((a, b) => (a.id < b.id ? 1 : -1));
    this.#waiting.push({ changedAt, snapshot });
  }

  /** Takes in the changes made up to `time`, and says whether there were any. */
  catchUp(time: number): boolean {
    const due = this.#waiting.findLastIndex(({ changedAt }) => changedAt <= time);
    const latest = this.#waiting.splice(0, due + 1).at(-1);
    if (latest) this.#current = latest.snapshot;
    return latest !== undefined;
  }

  entries(view: View): readonly Entry[] {
    return this.#current.get(keyOf(view)) ?? [];
  }
}

function keyOf({ culture, preview }: View): string {
  return preview ? `${culture} draft` : culture;
}
