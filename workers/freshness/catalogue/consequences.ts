// Which tags a comparison drops. Nothing here reads or writes.
import {
  ALL_TAG,
  COPY_TAG,
  FILES_TAG,
  fileTag,
  indexTag,
  itemTag,
  mediaTag,
  NO_PAGE_TAG,
  siteTag,
  urlTag,
} from '#src/cms/tags.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import type { Drop, Finding } from '../queue/change.ts';
import { withdraws, type Hint } from '../webhook/hint.ts';
import { isSharedRoot } from './dictionary-watch.ts';
import { altersLinks, isStructural, type Difference, type FileDifference } from './differences.ts';
import { pageAddressOf, parentPathOf, servedPathOf } from './entry.ts';
import type { Entries, Entry, MediaFiles, Place } from './entry.ts';

export interface Comparison {
  after: Entries;
  differences: Difference[];
  files: MediaFiles;
  fileDifferences: FileDifference[];
  hints: Hint[];
  /** By media id, the paths that content shows it at. The empty id has the files with none. */
  shownAt?: ReadonlyMap<string, string[]>;
  /** The ids that the CMS has, but not for our sites. */
  foreign: ReadonlySet<string>;
  /** The root of an item that an earlier comparison found gone. */
  removedFrom: (id: string) => string | undefined;
  /** Every address that the item has been served at. */
  pathsOf: (entry: Entry) => Place[];
}

const invalidate = (tag: string, cover?: string): Drop => ({ mode: 'invalidate', tag, cover });

export function findingsOf(comparison: Comparison): Finding[] {
  const { after, differences, fileDifferences, hints } = comparison;
  const entries = new Map([...after.values()].map((entry) => [entry.id, entry]));
  const picked = new Set([...after.values()].flatMap(({ picks }) => picks));
  // Another hotel's page that shows the item lacks this hotel's tag, which so cannot stand in.
  const itemDrop = ({ id, root }: Entry): Drop =>
    invalidate(itemTag(id), picked.has(id) ? undefined : siteTag(root));
  const changed = new Set(differences.map(({ entry }) => entry.id));
  const cameOrWent = new Set(differences.filter(isStructural).map(({ entry }) => entry.id));
  const changedFiles = new Set(fileDifferences.map(({ file }) => file.id));

  const unexplained = (hint: Hint): Finding | false => {
    const { kind, id } = hint;
    if (!id) return false;
    if (kind === 'media') return !changedFiles.has(id) && announcedFile(id, hint, comparison);
    const entry = entries.get(id);
    if (!entry) return !changed.has(id) && cameAndWent(id, hint, comparison);
    const subject = { id, site: entry.root, name: entry.name };
    if (kind === 'unpublished' && !cameOrWent.has(id)) {
      const drops = [invalidate(siteTag(entry.root)), itemDrop(entry)];
      return { ...subject, what: 'went and came back', drops };
    }
    return !changed.has(id) && { ...subject, what: 'announced', drops: [itemDrop(entry)] };
  };

  const unreadable = [...after.values()].filter(({ problem }) => problem);
  // With no id, since it is about the other page's change, which this item must not hold.
  const mayLink = (entry: Entry): Finding => ({
    ...{ site: entry.root, name: entry.name, culture: entry.culture },
    ...{ what: 'cannot be read, and may link to it', drops: [itemDrop(entry)] },
  });

  // What the editor did comes before what follows from it, in the log and in the warm-up.
  const follows = ({ kind }: Difference): number => Number(kind === 'links');
  return [
    ...differences
      .toSorted((a, b) => follows(a) - follows(b))
      .map((each) => itemFinding(each, itemDrop(each.entry), comparison)),
    ...fileDifferences.map(fileFinding),
    ...(differences.some(altersLinks) ? unreadable.map(mayLink) : []),
    ...hints.flatMap((hint) => [unexplained(hint), namedUrls(hint)].filter((each) => !!each)),
  ];
}

function itemFinding(difference: Difference, item: Drop, { pathsOf }: Comparison): Finding {
  const { kind, entry, before = entry } = difference;
  const roots = [...new Set([before.root, entry.root])];
  const places = isStructural(difference) && kind !== 'sorted' ? pathsOf(entry) : [];
  // A hotel that it has left redirects to it, and lists it for as long as the index lags.
  const sites = isStructural(difference) ? [...roots, ...places.map(({ root }) => root)] : [];
  const vanished = kind === 'removed' ? places : [];
  const path = servedPathOf(entry);
  const shown = [...(kind === 'removed' ? [] : [path]), parentPathOf(path), ''];
  const copyCaughtUp = before.unread && !entry.unread;
  return {
    what: kind === 'links' && isSharedRoot(entry) ? 'labels' : kind,
    id: entry.id,
    updateDate: entry.updateDate,
    site: entry.root,
    name: entry.name,
    culture: entry.culture,
    drops: [
      ...[...new Set(sites)].map((root) => invalidate(siteTag(root))),
      item,
      ...roots.filter(siteByKey).map((root) => invalidate(indexTag(root))),
      ...(altersLinks(difference) ? [invalidate(NO_PAGE_TAG)] : []),
      ...(copyCaughtUp ? [invalidate(COPY_TAG)] : []),
      ...vanished.flatMap((place): Drop[] => {
        const address = pageAddressOf(place, place.path);
        return address ? [{ mode: 'purge', tag: urlTag(address.site, address.pathname) }] : [];
      }),
    ],
    warm: shown.flatMap((each) => {
      const address = pageAddressOf(entry, each);
      return address ? { site: address.site.key, pathname: address.pathname } : [];
    }),
  };
}

function fileFinding({ kind, file, before }: FileDifference): Finding {
  const paths = [before?.path, file.path].filter((path) => path !== undefined);
  return {
    what: kind,
    name: file.name,
    drops: before ? fileDrops(file.id, paths) : paths.map((path) => invalidate(fileTag(path))),
  };
}

function fileDrops(id: string, paths: string[]): Drop[] {
  return [invalidate(mediaTag(id)), ...paths.flatMap(pathDrops)];
}

export function pathDrops(path: string): Drop[] {
  return [invalidate(fileTag(path)), { mode: 'zone', tag: path }];
}

/** The file itself is tagged by path alone, which a webhook need not name. */
function announcedFile(id: string, hint: Hint, { files, shownAt }: Comparison): Finding {
  const known = files.get(id);
  const named = [known?.path, hint.file].filter((path) => path !== undefined);
  const paths = [...new Set([...named, ...(shownAt?.get(id) ?? [])])];
  const drops = fileDrops(id, paths);
  // A new upload, or a picture in rich text. A page that shows it differently has another hash.
  if (paths.length === 0 && files.size === 0) {
    const nameless = shownAt?.get('') ?? [];
    drops.push(invalidate(FILES_TAG), ...nameless.map((tag): Drop => ({ mode: 'zone', tag })));
  }
  return { what: 'announced', name: known?.name ?? paths[0] ?? `Media ${id}`, drops };
}

/** A page rendered while the item existed, between two comparisons, may list it. */
function cameAndWent(id: string, hint: Hint, known: Comparison): Finding | false {
  const removedFrom = known.removedFrom(id);
  // The bin also holds drafts, and an item's removal may be found before it is announced.
  const wasLive = hint.kind === 'published' || (hint.kind === 'unpublished' && !removedFrom);
  if (!wasLive || known.foreign.has(id) || hint.root === null) return false;
  const root = hint.root ?? removedFrom;
  const roots = root ? [root] : SITES.map(({ key }) => key);
  return {
    what: 'came and went',
    id,
    site: root,
    name: `Item ${id}`,
    drops: [...roots.map((key) => invalidate(siteTag(key))), invalidate(itemTag(id))],
  };
}

function namedUrls({ urls }: Hint): Finding | false {
  return !!urls?.length && { what: 'named', name: `${urls.length} URLs`, drops: urls };
}

/** What can be dropped without asking the CMS. The copy then makes those pages again. */
export function uncheckedFinding(hint: Hint, entries: ReadonlyMap<string, Entry>): Finding {
  const { kind, id, file, urls = [] } = hint;
  const entry = entries.get(id ?? '');
  const own = id ? [invalidate(kind === 'media' ? mediaTag(id) : itemTag(id))] : [];
  // Its descendants go with it, and so do its places in menus and lists.
  const site = entry && withdraws(hint) ? [invalidate(siteTag(entry.root))] : [];
  return {
    what: 'announced while the CMS could not be read',
    id: kind === 'media' ? undefined : id,
    site: entry?.root,
    name: entry?.name ?? file ?? `Item ${id ?? 'unknown'}`,
    drops: [...own, ...site, ...(file ? pathDrops(file) : []), ...urls],
  };
}

export function everything(what: string): Finding {
  return { what, name: 'Everything', wide: true, drops: [invalidate(ALL_TAG)] };
}
