import type { Item, ItemList } from '#src/cms/answers.ts';
import { CmsClient, type Query, type QueryScope, type Scope, type Shape } from '#src/cms/client.ts';
import type { Answer, CmsConnection } from '#src/cms/delivery.ts';

/** Reads drafts, with one unsaved document in the place of its own: in the menu and in lists too. */
export class UnsavedClient extends CmsClient {
  /** The page and the roots, by id. */
  readonly documents = new Map<string, Item>();
  readonly #unsaved: Item;

  constructor(connection: CmsConnection, unsaved: Item) {
    super(connection, { preview: true });
    this.#unsaved = unsaved;
  }

  override async itemById(id: string, scope: Scope, shape?: Shape): Promise<Item | undefined> {
    const item = id === this.#unsaved.id ? this.#unsaved : await super.itemById(id, scope, shape);
    if (item && !shape?.fields) this.documents.set(id, item);
    return item;
  }

  override async itemByPath(path: string, scope: Scope, shape?: Shape): Promise<Answer<Item>> {
    const answer = await super.itemByPath(path, scope, shape);
    if (answer.kind !== 'found') return answer;
    const value = this.#current(answer.value);
    if (!shape?.fields) this.documents.set(value.id, value);
    return { kind: 'found', value };
  }

  override async query(scope: QueryScope, query: Query): Promise<ItemList> {
    const { total, items } = await super.query(scope, query);
    return { total, items: items.map((item) => this.#current(item)) };
  }

  #current(item: Item): Item {
    const { id, name, properties } = this.#unsaved;
    return item.id === id ? { ...item, name, properties } : item;
  }
}
