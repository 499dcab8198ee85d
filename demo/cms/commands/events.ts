import { itemOf, mediaOf } from '../delivery/items.ts';
import { umbracoDate, type JsonObject } from '../json.ts';
import type { MediaItem } from '../store/media-library.ts';
import type { Store } from '../store/store.ts';
import { lineageOf, type Page } from '../store/tree.ts';
import type { Webhooks } from '../webhooks.ts';

/** The name and payload of each webhook. */
export class Events {
  readonly #store: Store;
  readonly #webhooks: Webhooks;
  readonly #minimal: boolean;
  /** Legacy payloads show Umbraco's integer ids. */
  readonly #numbers = new Map<string, number>();

  constructor(store: Store, webhooks: Webhooks) {
    this.#store = store;
    this.#webhooks = webhooks;
    this.#minimal = store.options.payload === 'minimal';
  }

  published(page: Page): void {
    const cultures = [...page.published].map(([culture, { updateDate }]) => ({
      culture,
      date: umbracoDate(updateDate),
    }));
    const payload = this.#minimal ? { id: page.id, cultures } : this.#legacyItem(page);
    this.#webhooks.send('Umbraco.ContentPublish', payload);
  }

  gone(event: 'ContentUnpublish' | 'ContentDelete' | 'MediaDelete', id: string): void {
    this.#webhooks.send(`Umbraco.${event}`, { id });
  }

  /** Umbraco's payload names the rule, and not the page. */
  accessChanged(membersOnly: boolean): void {
    if (!this.#store.options.allEvents) return;
    this.#webhooks.send(`publicAccessEntry${membersOnly ? 'Saved' : 'Deleted'}`, []);
  }

  mediaSaved(item: MediaItem): void {
    this.#webhooks.send(
      'Umbraco.MediaSave',
      this.#minimal ? { id: item.id } : mediaOf(item, this.#store.media),
    );
  }

  /** Call before the move, to note where the branch was; call what it returns afterwards. */
  moving(event: 'ContentMoved' | 'ContentMovedToRecycleBin', branch: Page[]): () => void {
    const paths = branch.map((page) => [-1, ...lineageOf(page).map((each) => this.#number(each))]);
    return () => {
      if (!this.#store.options.allEvents) return;
      const payload = branch.map((page, index) =>
        this.#minimal
          ? { id: page.id }
          : {
              entity: { id: this.#number(page), key: page.id },
              originalPath: paths[index]?.join(','),
              ...(event === 'ContentMoved' && { newParentKey: page.parent?.id ?? null }),
            },
      );
      this.#webhooks.send(`Umbraco.${event}`, payload);
    };
  }

  sorted(siblings: Page[]): void {
    if (!this.#store.options.allEvents) return;
    const payload = siblings.map((page, sortOrder) =>
      this.#minimal ? { id: page.id, sortOrder } : this.#legacyItem(page),
    );
    this.#webhooks.send('Umbraco.ContentSorted', payload);
  }

  /** Always in the default language, so a page that lacks it is `null`. */
  #legacyItem(page: Page): JsonObject | null {
    const store = this.#store;
    return (
      itemOf(page, { store, culture: store.options.cultures[0], preview: false }, {}, true) ?? null
    );
  }

  #number({ id }: Page): number {
    const number = this.#numbers.get(id) ?? 1050 + this.#numbers.size;
    this.#numbers.set(id, number);
    return number;
  }
}
