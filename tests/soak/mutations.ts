// Ways to break the engine. The soak is worth something only if it catches each.
import { vi } from 'vitest';
import { TagRecorder } from '#src/cms/tags.ts';
import { ChangeLog } from '#workers/freshness/queue/change-log.ts';
import type { WorldOptions } from './world.ts';

const { queued } = ChangeLog.prototype;
const { add } = TagRecorder.prototype;

/** Each lasts until `vi.restoreAllMocks()`. */
export const MUTATIONS: Record<string, () => WorldOptions> = {
  repeat() {
    vi.spyOn(ChangeLog.prototype, 'queued').mockImplementation(function (this: ChangeLog) {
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
};
