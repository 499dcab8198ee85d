import type { ChangeReport } from '../status.ts';
import type { Change, Drop, Subject } from './change.ts';

const WORDS: Record<string, string> = {
  links: 'has a link, picture or shared value that changed',
  menu: 'has other menu settings',
  labels: 'has a Dictionary label or a link that changed',
  listed: 'reached the CMS’s index',
  announced: 'announced, with no difference found',
};

/** A change in an operator's words. */
export function reportOf(change: Change): ChangeReport {
  const { id, cause, heardAt, attempts, droppedAt, liveAt } = change;
  return {
    id,
    cause,
    heardAt: new Date(heardAt).toISOString(),
    changed: andMore(change.subjects.map(subjectLine), change.subjectCount),
    subjects: change.subjects,
    subjectCount: change.subjectCount,
    items: change.subjects.flatMap(({ id, site = null, culture = null, updateDate = null }) =>
      id ? { id, site, culture, updateDate } : [],
    ),
    dropped: andMore(change.drops.map(dropLine), change.dropCount),
    attempts,
    droppedAfterMs: droppedAt === undefined ? null : droppedAt - heardAt,
    liveAfterMs: liveAt === undefined ? null : liveAt - heardAt,
    state: stateOf(change),
  };
}

function stateOf({ liveAt, problem, waits, heldBy, droppedAt }: Change): string {
  if (liveAt !== undefined) return 'live';
  if (problem) return `retrying: ${problem}`;
  if (heldBy?.length) return 'held: the CMS fails to give an item';
  if (waits) return 'waiting for the CMS';
  return droppedAt === undefined ? 'queued' : 'dropped, to be repeated';
}

function subjectLine({ name, site, culture, what }: Subject): string {
  const where = [site, culture].filter(Boolean).join(', ');
  return `${name}${where && ` (${where})`}: ${WORDS[what] ?? what}`;
}

function dropLine({ mode, tag }: Drop): string {
  return { invalidate: tag, purge: `${tag} (deleted)`, zone: `${tag} (from the zone)` }[mode];
}

function andMore(lines: string[], count: number): string[] {
  return count > lines.length ? [...lines, `and ${count - lines.length} more`] : lines;
}
