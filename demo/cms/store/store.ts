import type { ContentModel } from '#scripts/content-model.ts';
import { isShared, propertiesOf, type Editor } from '#src/cms/fields/field.ts';
import type { DemoContent, Drawing } from '#demo/content/model.ts';
import type { Faults } from '../commands/schemas.ts';
import { SYSTEM_CLOCK, type Clock, type DemoCmsOptions } from '../options.ts';
import { MediaLibrary } from './media-library.ts';
import { QueryIndex } from './query-index.ts';
import { Routes } from './routes.ts';
import { Tree } from './tree.ts';

export interface StoreOptions extends DemoCmsOptions {
  content: DemoContent;
  model: ContentModel;
  draw: (drawing: Drawing) => Promise<Uint8Array>;
  /** The default language first. */
  cultures: readonly [string, ...string[]];
}

/** Everything that the CMS holds. */
export class Store {
  readonly options: StoreOptions;
  readonly clock: Clock;
  readonly tree = new Tree();
  readonly index = new QueryIndex();
  readonly routes: Routes;
  readonly media: MediaLibrary;
  /** For each document type and element type, the editor of each property. */
  readonly editors: ReadonlyMap<string, ReadonlyMap<string, Editor>>;
  /** For each document type, the properties that have one value for all languages. */
  readonly shared: ReadonlyMap<string, readonly string[]>;
  faults: Faults = {};
  /** Grows whenever an answer may have changed. */
  revision = 0;
  #lastStamp = -Infinity;

  constructor(options: StoreOptions) {
    this.options = options;
    this.clock = options.clock ?? SYSTEM_CLOCK;
    this.routes = new Routes(this.tree, options.hostnames ?? 'host', options.cultures[0]);
    this.media = new MediaLibrary(options.content, options.draw);
    this.editors = new Map(
      [...options.model.documents, ...options.model.elements].map((type) => [
        type.alias,
        new Map(propertiesOf(type.fields).map(({ alias, editor }) => [alias, editor])),
      ]),
    );
    this.shared = new Map(
      options.model.documents.map((type) => [
        type.alias,
        propertiesOf(type.fields)
          .filter(isShared)
          .map(({ alias }) => alias),
      ]),
    );
    this.load();
  }

  load(): void {
    this.tree.load(this.options.content.documents);
    this.media.load();
    this.routes.forgetOldPaths();
    this.changed();
  }

  changed(): void {
    this.revision += 1;
    this.index.record(this.tree, this.clock.now());
    this.updateIndex();
  }

  updateIndex(): void {
    const lag = this.faults.indexLagMs;
    if (this.index.catchUp(lag ? this.clock.now() - lag : Infinity)) this.revision += 1;
  }

  /** The time of an edit. No two are equal, even on a clock that stands still. */
  stamp(): number {
    return (this.#lastStamp = Math.max(this.clock.now(), this.#lastStamp + 1));
  }

  /** The configured language with this code, in any letter case. */
  culture(code: string): string | undefined {
    return this.options.cultures.find((culture) => culture.toLowerCase() === code.toLowerCase());
  }
}
