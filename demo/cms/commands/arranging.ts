import type { Store } from '../store/store.ts';
import { branchOf } from '../store/tree.ts';
import type { Events } from './events.ts';
import { pageNamed, untrashedPage } from './lookups.ts';
import {
  CommandError,
  IdSchema,
  MoveSchema,
  parseCommand,
  SortSchema,
  type IdCommand,
  type MoveCommand,
  type SortCommand,
} from './schemas.ts';

export function trash(input: IdCommand, store: Store, events: Events): IdCommand {
  const page = pageNamed(parseCommand(IdSchema, input).id, store);
  if (!page.trashed) {
    const announce = events.moving('ContentMovedToRecycleBin', branchOf(page));
    store.tree.move(page, 'bin');
    store.changed();
    announce();
  }
  return { id: page.id };
}

/** Also restores a page from the recycle bin. It returns unpublished, as do its descendants. */
export function move(input: MoveCommand, store: Store, events: Events): IdCommand {
  const { id, parentId } = parseCommand(MoveSchema, input);
  const page = pageNamed(id, store);
  const parent = parentId === null ? undefined : untrashedPage(parentId, store);
  const branch = branchOf(page);
  if (parent && branch.includes(parent)) {
    throw new CommandError('A page cannot be moved below itself or one of its descendants.');
  }
  if (page.trashed || page.parent !== parent) {
    const announce = events.moving('ContentMoved', branch);
    if (page.trashed) for (const member of branch) member.published.clear();
    store.routes.track(page, () => {
      store.tree.move(page, parent);
    });
    store.changed();
    announce();
  }
  return { id: page.id };
}

/** Siblings that are not named keep their order, after those that are. */
export function sort(input: SortCommand, store: Store, events: Events): SortCommand {
  const named = parseCommand(SortSchema, input).ids.map((id) => untrashedPage(id, store));
  if (new Set(named).size < named.length) throw new CommandError('"ids" names a page twice.');
  const siblings = store.tree.childrenOf(named[0]?.parent);
  const stranger = named.find((page) => !siblings.includes(page));
  if (stranger)
    throw new CommandError(`"ids" must be siblings, but ${stranger.id} has another parent.`);
  const order = [...new Set([...named, ...siblings])];
  const shifted = order.filter((page, index) => siblings[index] !== page);
  siblings.splice(0, siblings.length, ...order);
  store.changed();
  events.sorted(order);
  for (const page of shifted) if (page.published.size > 0) events.published(page);
  return { ids: order.map(({ id }) => id) };
}

export function emptyBin(store: Store, events: Events): { ids: string[] } {
  const ids = [...store.tree.pages.values()].filter(({ trashed }) => trashed).map(({ id }) => id);
  for (const id of ids) {
    store.tree.pages.delete(id);
    events.gone('ContentDelete', id);
  }
  return { ids };
}

/** Restores the shipped content, and sends a webhook for each item that this changes. */
export function reset(store: Store, events: Events): void {
  const { tree, media } = store;
  const states = (): Map<string, string> =>
    new Map(
      [...tree.pages.values()].map((page) => {
        const position = tree.childrenOf(page.parent).indexOf(page);
        const dates = [...page.published].map(([culture, { updateDate }]) => [culture, updateDate]);
        return [
          page.id,
          JSON.stringify([page.parent?.id, position, page.trashed, !page.unindexed, dates]),
        ];
      }),
    );
  const before = states();
  const mediaBefore = new Map(media.items);
  store.load();
  const after = states();
  for (const page of tree.pages.values()) {
    if (before.get(page.id) !== after.get(page.id)) events.published(page);
  }
  for (const id of before.keys()) if (!after.has(id)) events.gone('ContentDelete', id);
  for (const [id, item] of media.items) if (mediaBefore.get(id) !== item) events.mediaSaved(item);
  for (const id of mediaBefore.keys()) if (!media.items.has(id)) events.gone('MediaDelete', id);
}
