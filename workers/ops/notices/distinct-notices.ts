import type { Notice } from '#src/notices/notice.ts';

/**
 * Each fault once, although a footer's is on every page, and a room's is also on the list of rooms.
 * It stays with the page that it is mended on, or else with the first that shows it.
 */
export function distinctNotices<Kind extends Notice>(
  pages: { id: string; notices: Kind[] }[],
): Kind[] {
  const own = pages.flatMap(({ id, notices }) => notices.filter(({ item }) => item === id));
  const seen = new Set(own.map(faultOf));
  return pages.flatMap(({ id, notices }) => {
    const kept = notices.filter((notice) => notice.item === id || !seen.has(faultOf(notice)));
    for (const notice of kept) seen.add(faultOf(notice));
    return kept;
  });
}

/** Not by `field`, whose path begins at whatever shows it. */
function faultOf({ item, language, block, innerBlocks, property, message }: Notice): string {
  return JSON.stringify([item, language, block, innerBlocks, property, message.en]);
}
