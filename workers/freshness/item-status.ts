// Whether one item's publish is live, and what holds it up if not. Nothing here reads or writes.
import { pageAddressOf, servedPathOf, type Entry } from './catalogue/entry.ts';
import { timeOf } from './copy/query.ts';
import { reportOf } from './queue/change-report.ts';
import type { Change } from './queue/change.ts';
import type { ItemQuestion, ItemStatus } from './status.ts';

const CHANGES_SHOWN = 5;

export interface Known {
  /** The item's, in the culture asked for or else in each. */
  entries: Entry[];
  /** The newest first. */
  changes: Change[];
  /** A webhook has named it since the last comparison. */
  hinted: boolean;
  /** When the last comparison that succeeded began. */
  lookedAt: number | undefined;
  /** Why comparisons are failing, if they are. */
  problem: string | undefined;
}

export function itemStatusOf(question: ItemQuestion, known: Known): ItemStatus {
  const { id } = question;
  const changes = known.changes.filter(({ items }) => !items || items.includes(id));
  return {
    id,
    ...verdictOf(question, { ...known, changes }),
    versions: known.entries.map((entry) => ({
      site: entry.root,
      culture: entry.culture,
      name: entry.name,
      updateDate: entry.updateDate,
      pathname: pageAddressOf(entry, servedPathOf(entry))?.pathname,
    })),
    changes: changes.slice(0, CHANGES_SHOWN).map(reportOf),
  };
}

function verdictOf(
  { id, since = 0 }: ItemQuestion,
  { entries, changes, hinted, lookedAt, problem }: Known,
): Pick<ItemStatus, 'state' | 'waitingFor' | 'problem'> {
  const waiting = (
    waitingFor: ItemStatus['waitingFor'],
    why?: string,
  ): ReturnType<typeof verdictOf> => ({
    state: why ? 'held' : 'pending',
    waitingFor,
    problem: why ?? null,
  });
  const unreadable = entries.find((entry) => entry.problem);
  if (unreadable) return waiting('item', unreadable.problem);
  const seen =
    lookedAt !== undefined &&
    (lookedAt > since || entries.some(({ updateDate }) => timeOf(updateDate) >= since));
  if (!seen || hinted || entries.some(({ unread }) => unread))
    return waiting('comparison', problem);
  // A change that only other items hold has done all that it can for this one.
  const open = changes.filter(({ liveAt }) => liveAt === undefined);
  const refused = open.find((change) => change.problem);
  if (refused) return waiting('purge', refused.problem);
  if (entries.some(({ rank }) => rank === undefined) || open.some(({ waits }) => waits))
    return waiting(problem ? 'comparison' : 'index', problem);
  if (open.some(({ dropping, heldBy }) => dropping !== false || heldBy?.includes(id)))
    return waiting('purge');
  return { state: entries.length > 0 ? 'live' : 'absent', waitingFor: null, problem: null };
}
