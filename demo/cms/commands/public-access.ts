import type { Store } from '../store/store.ts';
import type { Events } from './events.ts';
import { untrashedPage } from './lookups.ts';
import { parseCommand, ProtectSchema, type IdCommand, type ProtectCommand } from './schemas.ts';

/** Umbraco's Public Access, for a page and all below it. No page's `updateDate` changes. */
export function protect(input: ProtectCommand, store: Store, events: Events): IdCommand {
  const { id, membersOnly } = parseCommand(ProtectSchema, input);
  const page = untrashedPage(id, store);
  if (Boolean(page.membersOnly) === membersOnly) return { id: page.id };
  page.membersOnly = membersOnly;
  // Without the composer, the index does not take the branch back until the page is published again.
  page.unindexed = membersOnly || !store.options.allEvents;
  store.changed();
  events.accessChanged(membersOnly);
  return { id: page.id };
}
