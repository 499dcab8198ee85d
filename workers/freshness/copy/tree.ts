import type { Properties } from '#src/cms/answers.ts';
import { isWithin } from '#src/sites/addresses.ts';
import { keyOf, type Entries, type Entry, type Place } from '../catalogue/entry.ts';

export interface Storage {
  /** Since then, an item that it lacks is a new one, and the rest can be shown without it. */
  wasFull: boolean;
  order: (culture: string) => string[];
  properties: (entry: Entry) => Properties | undefined;
  /** The items that have been at a place, the latest first. */
  formerIds: (place: Place) => string[];
}

/** Why the copy cannot answer. The CMS's own failure then stands. */
export class NotInCopy extends Error {}

/** The catalogue, less what a webhook has withdrawn since the CMS could last be asked. */
export class Tree {
  readonly storage: Storage;
  /** Not for an empty catalogue, nor for one from before there was a copy. */
  readonly isFilled: boolean;
  readonly hasWithdrawn: boolean;
  readonly #entries = new Map<string, Entry>();
  readonly #places = new Map<string, Map<string, Entry>>();
  readonly #listings = new Map<string, Entry[]>();

  constructor(entries: Entries, withdrawn: ReadonlySet<string>, storage: Storage) {
    const all = [...entries.values()];
    const cut = all.filter(({ id }) => withdrawn.has(id));
    const isCut = ({ root, culture, path }: Entry): boolean =>
      cut.some((top) => top.root === root && top.culture === culture && isWithin(path, top.path));
    this.storage = storage;
    this.isFilled = all.length > 0 && all.every(({ head }) => head);
    this.hasWithdrawn = cut.length > 0;
    for (const entry of all) if (!isCut(entry)) this.#entries.set(keyOf(entry), entry);
  }

  byId(id: string, culture: string): Entry | undefined {
    return this.#entries.get(keyOf({ id: id.toLowerCase(), culture }));
  }

  /** Of two pages with one address the first answers, and nothing below the other is reached. */
  at({ root, culture, path }: Place): Entry | undefined {
    let places = this.#places.get(culture);
    if (!places) {
      const hidden = new Set<string | undefined>();
      this.#places.set(culture, (places = new Map()));
      for (const entry of this.listing(culture)) {
        const key = entry.root + entry.path;
        if (places.has(key) || hidden.has(entry.parentId)) hidden.add(entry.id);
        else places.set(key, entry);
      }
    }
    return places.get(root + path);
  }

  /** A culture's items by level, and then in the CMS's order. */
  listing(culture: string): Entry[] {
    let listing = this.#listings.get(culture);
    if (!listing) {
      const places = new Map(this.storage.order(culture).map((id, index) => [id, index]));
      const placeOf = ({ id }: Entry): number => places.get(id) ?? places.size;
      listing = [...this.#entries.values()]
        .filter((entry) => entry.culture === culture)
        .sort((a, b) => levelOf(a) - levelOf(b) || placeOf(a) - placeOf(b));
      this.#listings.set(culture, listing);
    }
    return listing;
  }
}

export const levelOf = ({ path }: Entry): number => path.split('/').length;
