import { keyOf, type Entries, type Entry, type MediaFile, type MediaFiles } from './entry.ts';

export interface Difference {
  /**
   * `listed`: the query index has caught up with it. `menu`: its title or place in the menu has changed.
   * `links`: what it refers to has, or a value that it shares with another language.
   */
  kind:
    | 'published'
    | 'removed'
    | 'renamed'
    | 'moved'
    | 'listed'
    | 'sorted'
    | 'menu'
    | 'edited'
    | 'links';
  /** As it is now, or as it last was. */
  entry: Entry;
  before?: Entry;
}

export interface FileDifference {
  kind: 'uploaded' | 'replaced' | 'deleted';
  file: MediaFile;
  before?: MediaFile;
}

/** At most one for each item and culture: the one that drops most. */
export function differencesOf(before: Entries, after: Entries): Difference[] {
  const resorted = resortedKeys(before, after);
  const differences: Difference[] = [];
  for (const [key, entry] of after) {
    const old = before.get(key);
    const kind = kindOf(old, entry, resorted.has(key));
    if (kind) differences.push({ kind, entry, before: old });
  }
  for (const [key, entry] of before)
    if (!after.has(key)) differences.push({ kind: 'removed', entry, before: entry });
  return differences;
}

function kindOf(old: Entry | undefined, now: Entry, resorted: boolean): Difference['kind'] | false {
  if (!old || old.contentType !== now.contentType) return 'published';
  if (old.name !== now.name) return 'renamed';
  if (old.root !== now.root || old.path !== now.path || old.parentId !== now.parentId)
    return 'moved';
  // The reverse is no difference: while the index is rebuilt, the stored lists are the truer ones.
  if (old.rank === undefined && now.rank !== undefined) return 'listed';
  if (resorted) return 'sorted';
  if (old.menu !== undefined && old.menu !== now.menu) return 'menu';
  if (old.updateDate !== now.updateDate) return 'edited';
  return (old.hash !== now.hash || old.mediaHash !== now.mediaHash) && 'links';
}

/** Only siblings that were ranked both times count, so an arrival does not shift the others. */
function resortedKeys(before: Entries, after: Entries): Set<string> {
  const families = new Map<string, { key: string; was: number; is: number }[]>();
  for (const [key, { parentId, culture, rank }] of after) {
    const old = before.get(key);
    if (!parentId || old?.parentId !== parentId || old.rank === undefined || rank === undefined)
      continue;
    const family = keyOf({ id: parentId, culture });
    const siblings = families.get(family) ?? [];
    siblings.push({ key, was: old.rank, is: rank });
    families.set(family, siblings);
  }
  return new Set(
    [...families.values()].flatMap((siblings) => {
      const now = siblings.toSorted((a, b) => a.is - b.is);
      return siblings
        .toSorted((a, b) => a.was - b.was)
        .flatMap((sibling, index) => (now[index] === sibling ? [] : sibling.key));
    }),
  );
}

/** Whether menus, lists and breadcrumbs may show it. */
export const isStructural = ({ kind }: Difference): boolean =>
  kind !== 'edited' && kind !== 'links';

/** Whether a link or a picker anywhere may now resolve differently. */
export const altersLinks = (difference: Difference): boolean =>
  isStructural(difference) && !['listed', 'sorted', 'menu'].includes(difference.kind);

export function fileDifferencesOf(before: MediaFiles, after: MediaFiles): FileDifference[] {
  const differences: FileDifference[] = [];
  for (const [id, file] of after) {
    const old = before.get(id);
    if (old?.stamp !== file.stamp)
      differences.push({ kind: old ? 'replaced' : 'uploaded', file, before: old });
  }
  for (const [id, file] of before)
    if (!after.has(id)) differences.push({ kind: 'deleted', file, before: file });
  return differences;
}
