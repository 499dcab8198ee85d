// Ways to break the engine. The soak is worth something only if it catches each.
import { vi } from 'vitest';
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

/** Each lasts until `vi.restoreAllMocks()`. */
export const MUTATIONS: Record<string, () => WorldOptions> = {
  repeat() {
    vi.spyOn(Drops.prototype, 'queued').mockImplementation(function (this: Drops) {
      return queued.call(this).map((drop) => (drop.isRepeat ? { ...drop, tag: 'nothing' } : drop));
    });
    return {};
  },
  sweep: () => ({ sweeps: false }),
  tag() {
    vi.spyOn(TagRecorder.prototype, 'add').mockImplementation(function (this: TagRecorder, tag) {
      if (!tag.startsWith('item:')) add.call(this, tag);
    });
    return {};
  },
  'render-check': () => ({ checksRenders: false }),
  'redirect-check'() {
    vi.spyOn(Vacancies.prototype, 'add').mockImplementation(() => undefined);
    return {};
  },
  /** The copy keeps each item's properties, and answers from every entry that there has been. */
  'copy-removal'() {
    const ever = new WeakMap<Catalogue, Map<string, never>>();
    let answering = false;
    vi.spyOn(Documents.prototype, 'delete').mockImplementation(() => undefined);
    vi.spyOn(Catalogue.prototype, 'entries').mockImplementation(function (this: Catalogue) {
      const now = entries.call(this);
      ever.set(this, new Map([...(ever.get(this) ?? []), ...now]) as never);
      return answering ? ever.get(this)! : now;
    });
    vi.spyOn(ContentCopy.prototype, 'answer').mockImplementation(function (
      this: ContentCopy,
      request,
    ) {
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
