// Ways to break the engine. The soak is worth something only if it catches each.
import { TagRecorder } from '#src/cms/tags.ts';
import { Catalogue } from '#workers/freshness/catalogue/catalogue.ts';
import { ContentCopy } from '#workers/freshness/copy/content-copy.ts';
import { Documents } from '#workers/freshness/copy/documents.ts';
import { Drops } from '#workers/freshness/queue/drops.ts';
import { Vacancies } from '#workers/freshness/render-check/vacancies.ts';
import type { WorldOptions } from './world.ts';

const { queued } = Drops.prototype;
const { entries } = Catalogue.prototype;
const { answer } = ContentCopy.prototype;
const { add } = TagRecorder.prototype;

const undoings: (() => void)[] = [];

/** A spy would keep every call of a long run in memory. */
function replace({ prototype }, name: string, method: (...args) => unknown) {
  const own = prototype[name];
  undoings.push(() => (prototype[name] = own));
  prototype[name] = method;
}

export function undoMutations() {
  for (const undo of undoings.splice(0)) undo();
}

/** Each lasts until `undoMutations()`. */
export const MUTATIONS: Record<string, () => WorldOptions> = {
  repeat() {
    replace(Drops, 'queued', function (this: Drops) {
      return queued.call(this).map((drop) => (drop.isRepeat ? { ...drop, tag: 'nothing' } : drop));
    });
    return {};
  },
  sweep: () => ({ sweeps: false }),
  tag() {
    replace(TagRecorder, 'add', function (this: TagRecorder, tag) {
      if (!tag.startsWith('item:')) add.call(this, tag);
    });
    return {};
  },
  'render-check': () => ({ checksRenders: false }),
  'redirect-check'() {
    replace(Vacancies, 'add', () => undefined);
    return {};
  },
  /** The copy keeps each item's properties, and answers from every entry that there has been. */
  'copy-removal'() {
    const ever = new WeakMap<Catalogue, Map<string, never>>();
    let answering = false;
    replace(Documents, 'delete', () => undefined);
    replace(Catalogue, 'entries', function (this: Catalogue) {
      const now = entries.call(this);
      ever.set(this, new Map([...(ever.get(this) ?? []), ...now]) as never);
      return answering ? ever.get(this)! : now;
    });
    replace(ContentCopy, 'answer', function (this: ContentCopy, request) {
      answering = true;
      try {
        return answer.call(this, request);
      } finally {
        answering = false;
      }
    });
    return {};
  },
};
