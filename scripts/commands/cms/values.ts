// Demo values, which have the Delivery API's shapes, as the values that the backoffice saves.
import * as v from 'valibot';
import type { DemoProperties } from '#demo/content/model.ts';
import { propertiesOf, type Editor } from '#src/cms/fields/field.ts';
import type { ContentModel } from '#scripts/content-model.ts';
import { idOf } from './ids.ts';
import type { InstalledType } from './installed.ts';

const text = v.nullish(v.string(), null);
const PickedSchema = v.array(v.object({ id: v.string() }));
const LinksSchema = v.array(
  v.object({
    linkType: v.picklist(['Content', 'Media', 'External']),
    destinationId: text,
    url: text,
    title: text,
    target: text,
    queryString: text,
  }),
);
const BlocksSchema = v.array(
  v.object({
    content: v.object({
      id: v.string(),
      contentType: v.string(),
      properties: v.record(v.string(), v.unknown()),
    }),
  }),
);
const BlockListSchema = v.object({ items: BlocksSchema });
const RichTextSchema = v.object({ markup: v.string(), blocks: v.optional(BlocksSchema, []) });

const LINK_TYPES = { Content: 'document', Media: 'media', External: 'external' };

export interface PropertyValue {
  alias: string;
  culture: string | null;
  value: unknown;
}

export class ValueWriter {
  readonly #model: ContentModel;
  readonly #typeIds: ReadonlyMap<string, string>;
  readonly #shared: ReadonlySet<string>;

  constructor(model: ContentModel, installed: readonly InstalledType[]) {
    this.#shared = new Set(
      installed.flatMap(({ alias: type, properties }) =>
        properties.flatMap(({ alias, variesByCulture }) =>
          variesByCulture ? [] : `${type}.${alias}`,
        ),
      ),
    );
    this.#model = model;
    this.#typeIds = new Map(installed.map(({ alias, id }) => [alias, id]));
  }

  typeId(alias: string): string {
    const id = this.#typeIds.get(alias);
    if (!id) throw new Error(`Umbraco has no type "${alias}". Run \`savoy-edge cms push\` first.`);
    return id;
  }

  values(typeAlias: string, properties: DemoProperties, culture: string | null): PropertyValue[] {
    const { documents, elements } = this.#model;
    const type = [...documents, ...elements].find(({ alias }) => alias === typeAlias);
    const declared = propertiesOf(type?.fields ?? {});
    return Object.entries(properties).map(([alias, value]) => {
      const editor = declared.find((property) => property.alias === alias)?.editor;
      if (!editor) throw new Error(`${typeAlias}.${alias} is not declared.`);
      const empty = value === null || value === undefined;
      const shared = this.#shared.has(`${typeAlias}.${alias}`);
      return {
        alias,
        culture: shared ? null : culture,
        value: empty ? null : this.#value(editor, value),
      };
    });
  }

  #value(editor: Editor, value: unknown): unknown {
    switch (editor.kind) {
      case 'choice':
        return [value];
      case 'file':
      case 'image':
        return v
          .parse(PickedSchema, value)
          .map(({ id }) => ({ key: idOf('pick', id), mediaKey: id, crops: [], focalPoint: null }));
      case 'pages':
        return v.parse(PickedSchema, value).map(({ id }) => ({ type: 'document', unique: id }));
      case 'links':
        return v.parse(LinksSchema, value).map(({ linkType, destinationId, title, ...rest }) => ({
          ...rest,
          type: LINK_TYPES[linkType],
          unique: destinationId,
          name: title,
        }));
      case 'blocks':
        return this.#blocks('Umbraco.BlockList', v.parse(BlockListSchema, value).items);
      case 'richText': {
        const { markup, blocks } = v.parse(RichTextSchema, value);
        return {
          markup: markup.replaceAll('data-content-id=', 'data-content-key='),
          blocks: this.#blocks('Umbraco.RichText', blocks),
        };
      }
      default:
        return value;
    }
  }

  #blocks(layout: string, blocks: v.InferOutput<typeof BlocksSchema>): object {
    const keys = blocks.map(({ content }) => ({ contentKey: content.id }));
    return {
      layout: { [layout]: keys },
      contentData: blocks.map(({ content }) => ({
        key: content.id,
        contentTypeKey: this.typeId(content.contentType),
        values: this.values(content.contentType, content.properties, null),
      })),
      settingsData: [],
      // A block that is not exposed stays a draft, even on a published page.
      expose: keys.map((key) => ({ ...key, culture: null, segment: null })),
    };
  }
}
