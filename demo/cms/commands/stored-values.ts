// Turns values as the Delivery API returned them back into references. Stored values, and values
// of the wrong shape, pass through as they are.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Editor } from '#src/cms/fields/field.ts';
import { isList, isObject, type JsonObject } from '../json.ts';
import type { Store } from '../store/store.ts';
import { markupOfJson, storedMarkup } from './stored-rich-text.ts';

export function storedProperties(type: string, properties: JsonObject, store: Store): JsonObject {
  const editors = store.editors.get(type);
  return Object.fromEntries(
    Object.entries(properties).map(([alias, value]) => {
      const editor = editors?.get(alias);
      return [alias, editor ? storedValue(editor, value, store) : value];
    }),
  );
}

function storedValue(editor: Editor, value: unknown, store: Store): unknown {
  const each = (list: unknown, convert: (entry: JsonObject, store: Store) => unknown): unknown =>
    isList(list) ? list.map((entry) => (isObject(entry) ? convert(entry, store) : entry)) : list;
  switch (editor.kind) {
    case 'links':
      return each(value, storedLink);
    case 'file':
    case 'image':
      return each(value, storedMedia);
    case 'pages':
      return each(value, (picked) => (store.tree.find(picked.id) ? { id: picked.id } : picked));
    case 'blocks':
      if (!isObject(value)) return value;
      return isList(value.items)
        ? { items: each(value.items, storedBlock) }
        : storedBlock(value, store);
    case 'richText': {
      if (!isObject(value)) return value;
      const markup = value.tag === '#root' ? markupOfJson(value.elements) : value.markup;
      if (typeof markup !== 'string') return value;
      return { markup: storedMarkup(markup, store), blocks: each(value.blocks ?? [], storedBlock) };
    }
    default:
      return value;
  }
}

function storedBlock(block: JsonObject, store: Store): JsonObject {
  if (!isObject(block.content)) return block;
  const { id, contentType, properties } = block.content;
  const content: JsonObject = { ...block.content, id: id ?? randomUUID() };
  if (typeof contentType === 'string' && isObject(properties)) {
    content.properties = storedProperties(contentType, properties, store);
  }
  return { ...block, content };
}

function storedMedia(picked: JsonObject, store: Store): JsonObject {
  const item = store.media.find(picked.id);
  if (!item) return picked;
  const { focalPoint } = picked;
  const overridden = focalPoint && !isDeepStrictEqual(focalPoint, item.focalPoint);
  return overridden ? { id: item.id, focalPoint } : { id: item.id };
}

function storedLink(link: JsonObject, store: Store): JsonObject {
  const { linkType, destinationId, url, queryString, title, target, culture } = link;
  if (linkType === 'External') {
    const appended =
      typeof url === 'string' && typeof queryString === 'string' && url.endsWith(queryString);
    return appended ? { ...link, url: url.slice(0, url.length - queryString.length) } : link;
  }
  const known = (linkType === 'Media' ? store.media : store.tree).find(destinationId);
  if (!known || (linkType !== 'Media' && linkType !== 'Content')) return link;
  return { linkType, destinationId, queryString, title, target, culture };
}
