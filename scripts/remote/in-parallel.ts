/** Works through a set, `width` items at a time, including those added to it on the way. */
export async function inParallel<Item>(
  items: Set<Item>,
  width: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const waiting = items.values();
  const running = new Set<Promise<void>>();
  // An iterator that has once ended stays ended, so it is asked only when there is more.
  for (let started = 0; started < items.size || running.size > 0;) {
    const next = started < items.size && running.size < width ? waiting.next() : undefined;
    if (next && !next.done) {
      started += 1;
      const job = work(next.value).finally(() => running.delete(job));
      running.add(job);
    } else {
      await Promise.race(running);
    }
  }
}
