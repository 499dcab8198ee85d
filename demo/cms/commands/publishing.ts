import { randomUUID } from 'node:crypto';
import type { Store } from '../store/store.ts';
import { branchOf, lineageOf, segmentFor, type Page, type Version } from '../store/tree.ts';
import type { Events } from './events.ts';
import { cultureNamed, pageNamed, untrashedPage } from './lookups.ts';
import {
  CommandError,
  parseCommand,
  PublishSchema,
  SaveSchema,
  UnpublishSchema,
  type IdCommand,
  type PublishCommand,
  type SaveCommand,
  type UnpublishCommand,
} from './schemas.ts';
import { storedProperties } from './stored-values.ts';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Publishing {
  readonly #store: Store;
  readonly #events: Events;
  /** By id and culture. Each holds the one timer that may still publish. */
  readonly #schedule = new Map<string, () => void>();

  constructor(store: Store, events: Events) {
    this.#store = store;
    this.#events = events;
  }

  save(input: SaveCommand): IdCommand {
    const { page } = this.#saveDraft(parseCommand(SaveSchema, input), false);
    this.#store.changed();
    return { id: page.id };
  }

  publish(input: PublishCommand): IdCommand {
    const { publishAt, ...command } = parseCommand(PublishSchema, input);
    const later = publishAt !== undefined && publishAt > this.#store.clock.now();
    const { page, culture } = this.#saveDraft(command, !later);
    if (later) {
      this.#store.changed();
      this.#publishAt(publishAt, page, culture);
    } else {
      this.#release(page, culture);
    }
    return { id: page.id };
  }

  unpublish(input: UnpublishCommand): IdCommand {
    const { id, culture } = parseCommand(UnpublishSchema, input);
    const page = pageNamed(id, this.#store);
    const before = page.published.size;
    if (typeof culture === 'string') page.published.delete(cultureNamed(culture, this.#store));
    else page.published.clear();
    if (page.published.size < before) {
      this.#store.changed();
      // To Umbraco, taking one language down while another stays is a publish.
      if (page.published.size > 0) this.#events.published(page);
      else this.#events.gone('ContentUnpublish', page.id);
    }
    return { id: page.id };
  }

  /** Checks everything before it changes anything. */
  #saveDraft(command: SaveCommand, publishing: boolean): { page: Page; culture: string } {
    const store = this.#store;
    const culture = cultureNamed(command.culture, store);
    const existing = command.id === undefined ? undefined : untrashedPage(command.id, store);
    const { parent, contentType } = existing ?? this.#placeOfNew(command);
    const draft = existing?.drafts.get(culture);
    const wanted = command.name ?? draft?.name;
    if (!wanted)
      throw new CommandError(`"name" is missing, and the page has none in ${culture} yet.`);
    const blocker = publishing && unpublishedAncestor(parent);
    if (blocker)
      throw new CommandError(`Its ancestor ${blocker.id} is unpublished. Publish that first.`);
    const properties = storedProperties(
      contentType,
      structuredClone(command.properties ?? {}),
      store,
    );

    const updateDate = store.stamp();
    const page = existing ?? store.tree.add(randomUUID(), contentType, parent, updateDate);
    const siblings = store.tree.childrenOf(parent).filter((sibling) => sibling !== page);
    const name = wanted === draft?.name ? wanted : uniqueName(wanted, siblings, culture);
    const [other] = page.drafts.values();
    const all = { ...(draft?.properties ?? this.#sharedOf(page, other)), ...properties };
    const segment = segmentFor(name, all) || page.id;
    this.#put(page, page.drafts, culture, { name, segment, properties: all, updateDate });
    return { page, culture };
  }

  /** The other languages get its shared values, and keep their dates. */
  #put(page: Page, versions: Map<string, Version>, culture: string, version: Version): void {
    const shared = this.#sharedOf(page, version);
    for (const [other, old] of versions)
      versions.set(other, { ...old, properties: { ...old.properties, ...shared } });
    versions.set(culture, version);
  }

  #sharedOf({ contentType }: Page, version: Version | undefined): Version['properties'] {
    const aliases = this.#store.shared.get(contentType) ?? [];
    const entries = Object.entries(version?.properties ?? {});
    return Object.fromEntries(entries.filter(([alias]) => aliases.includes(alias)));
  }

  #placeOfNew({ parentId, contentType }: SaveCommand): Pick<Page, 'parent' | 'contentType'> {
    if (parentId === undefined || contentType === undefined) {
      throw new CommandError(
        'Give "id" to change a page, or "parentId" and "contentType" to create one.',
      );
    }
    const aliases = this.#store.options.model.documents.map(({ alias }) => alias);
    if (!aliases.includes(contentType)) {
      throw new CommandError(
        `"${contentType}" is not a document type. Use one of ${aliases.join(', ')}.`,
      );
    }
    return {
      parent: parentId === null ? undefined : untrashedPage(parentId, this.#store),
      contentType,
    };
  }

  #release(page: Page, culture: string): void {
    const draft = page.drafts.get(culture);
    if (!draft) return;
    this.#schedule.delete(`${page.id} ${culture}`);
    page.unindexed = page.membersOnly;
    const returning = page.published.size === 0;
    this.#store.routes.track(page, () => this.#put(page, page.published, culture, draft));
    this.#store.changed();
    // A page that returns brings its published descendants back, and each is announced.
    for (const member of returning ? branchOf(page) : [page]) {
      if (!unpublishedAncestor(member)) this.#events.published(member);
    }
  }

  #publishAt(time: number, page: Page, culture: string): void {
    const { clock, tree } = this.#store;
    const key = `${page.id} ${culture}`;
    const tick = (): void => {
      if (this.#schedule.get(key) !== tick) return;
      if (clock.now() < time) {
        clock.setTimeout(tick, Math.min(time - clock.now(), LONGEST_TIMER_MS));
        return;
      }
      this.#schedule.delete(key);
      // A reset replaces every page, which cancels its schedule.
      if (tree.find(page.id) !== page || page.trashed || unpublishedAncestor(page.parent)) return;
      this.#saveDraft({ id: page.id, culture }, true);
      this.#release(page, culture);
    };
    this.#schedule.set(key, tick);
    tick();
  }
}

/** The page itself counts. */
function unpublishedAncestor(page: Page | undefined): Page | undefined {
  return page && lineageOf(page).find(({ published }) => published.size === 0);
}

/** Umbraco numbers a name that a sibling already has. */
function uniqueName(wanted: string, siblings: Page[], culture: string): string {
  const taken = new Set(siblings.map(({ drafts }) => drafts.get(culture)?.name.toLowerCase()));
  let name = wanted;
  for (let copy = 1; taken.has(name.toLowerCase()); copy += 1) name = `${wanted} (${copy})`;
  return name;
}
