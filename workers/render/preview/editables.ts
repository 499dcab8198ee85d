// Every block and field of a document, with the words or picture by which the page view finds it on
// the page. It reads raw values, so no module or field has to take part.
import { Parser } from 'htmlparser2';
import * as v from 'valibot';
import {
  BlockListSchema,
  BlockSchema,
  LinkSchema,
  MediaSchema,
  type Item,
  type Properties,
} from '#src/cms/answers.ts';
import { htmlHeading } from '#src/cms/fields/heading.ts';
import { mediaPath } from '#src/cms/media.ts';
import { MODULE_TYPES } from '#src/content-model/module-types.ts';
import { whereOf } from '#src/content-model/where.ts';
import { NAME_PROPERTY, squeezed, type Editable } from '#src/page-view/protocol.ts';

type Looks = Pick<Editable, 'texts' | 'picture'>;

interface Holder {
  item: string;
  blocks: string[];
  /** As a notice names them. */
  module: string;
  field: string;
}

const MarkupSchema = v.object({ markup: v.string() });
const NodeSchema = v.object({ text: v.nullish(v.string()), elements: v.nullish(v.array(v.any())) });

/** Only with words that the page has: an editor of one page may have no right to the root's settings. */
export function editablesOn(html: string, documents: Item[]): Editable[] {
  const words = squeezed(runsOf(html).join(''));
  return documents.flatMap(editablesOf).flatMap((editable) => {
    const texts = editable.texts?.filter((text) => words.includes(squeezed(text)));
    return texts?.length === 0 ? [] : { ...editable, texts };
  });
}

function editablesOf({ id, contentType, name, properties }: Item): Editable[] {
  const where = whereOf({ module: contentType, field: 'name' });
  return [
    { item: id, blocks: [], property: NAME_PROPERTY, where, texts: [name] },
    ...fieldsOf(properties, { item: id, blocks: [], module: contentType, field: '' }),
  ];
}

function fieldsOf(properties: Properties, holder: Holder): Editable[] {
  const { item, blocks, module } = holder;
  return Object.entries(properties).flatMap(([property, value]): Editable[] => {
    const field = holder.field ? `${holder.field}.${property}` : property;
    const list = v.safeParse(BlockListSchema, value);
    if (list.success)
      return list.output.flatMap((block, index) => blockOf(block, index, { ...holder, field }));
    const where = whereOf({ module, field });
    return looksOf(value).map((looks) => ({ item, blocks, property, where, ...looks }));
  });
}

function blockOf(block: unknown, index: number, list: Holder): Editable[] {
  const parsed = v.safeParse(BlockSchema, block);
  if (!parsed.success) return [];
  const { id, contentType, properties } = parsed.output.content;
  const { item } = list;
  const blocks = [...list.blocks, id];
  if (contentType === htmlHeading.alias) {
    const words = typeof properties.text === 'string' ? runsOf(properties.text).join('') : '';
    return [{ item, blocks, property: 'text', where: whereOf(list), texts: [words] }];
  }
  const holder =
    list.blocks.length === 0 && MODULE_TYPES.some(({ alias }) => alias === contentType)
      ? { item, blocks, module: contentType, field: '' }
      : { ...list, blocks, field: `${list.field}[${index}]` };
  return [{ item, blocks, where: whereOf(holder) }, ...fieldsOf(properties, holder)];
}

function looksOf(value: unknown): Looks[] {
  if (Array.isArray(value)) return value.flatMap(looksOf);
  // A text area is shown whole, or a line at a time.
  if (typeof value === 'string') return [{ texts: [...new Set([value, ...value.split('\n')])] }];
  if (v.is(MarkupSchema, value)) return [{ texts: runsOf(value.markup) }];
  if (v.is(LinkSchema, value)) return looksOf(value.title);
  if (v.is(MediaSchema, value)) return [{ picture: mediaPath(value.url) }];
  const texts = runsOfTree(value);
  return texts.length > 0 ? [{ texts }] : [];
}

/** The stretches of text between tags. */
function runsOf(markup: string): string[] {
  const runs: string[] = [];
  let run = '';
  const end = (): void => {
    if (run.trim()) runs.push(run);
    run = '';
  };
  new Parser({ ontext: (text) => (run += text), onopentag: end, onclosetag: end, onend: end }).end(
    markup,
  );
  return runs;
}

/** Rich text as JSON, whose text still has its entities. */
function runsOfTree(node: unknown): string[] {
  if (!v.is(NodeSchema, node)) return [];
  return node.text ? runsOf(node.text) : (node.elements ?? []).flatMap(runsOfTree);
}
