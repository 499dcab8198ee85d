// Stored content as the Delivery API shows it. A value of the wrong shape passes through untouched.
import type { Editor } from '#src/cms/fields/field.ts';
import { isList, isObject, umbracoDate, zonelessDate, type JsonObject } from '../json.ts';
import { extensionOf, type MediaItem, type MediaLibrary } from '../store/media-library.ts';
import type { Store } from '../store/store.ts';
import { versionOf, type Page, type View } from '../store/tree.ts';
import { linkOf } from './links.ts';
import { richTextJson, richTextMarkup } from './rich-text.ts';
import { selectionWithin, type Selection } from './selection.ts';

export interface Lens extends View {
  store: Store;
}

/** An item at the top of an answer; nothing where it is unpublished or has no route. */
export function responseItem(page: Page, lens: Lens, selection: Selection): JsonObject | undefined {
  const item = itemOf(page, lens, selection, true) ?? unwrittenDraft(page, lens);
  if (!item) return undefined;
  const cultures = [...page.drafts.keys()].flatMap((culture) => {
    const route = lens.store.routes.of(page, { culture, preview: lens.preview });
    return route ? [[culture, route] as const] : [];
  });
  return { ...item, cultures: Object.fromEntries(cultures) };
}

/** A preview in a language that the page was never written in has no name, but is found. */
function unwrittenDraft(page: Page, lens: Lens): JsonObject | undefined {
  const [culture] = page.drafts.keys();
  const other = lens.preview && culture && itemOf(page, { ...lens, culture }, {}, false);
  if (!other || !isObject(other.route)) return undefined;
  return { ...other, name: '', route: { ...other.route, path: `/preview-${page.id}/` } };
}

export function itemOf(
  page: Page,
  lens: Lens,
  selection: Selection,
  expanded: boolean,
  version = versionOf(page, lens),
): JsonObject | undefined {
  const route = lens.store.routes.of(page, lens);
  if (!version || !route) return undefined;
  return {
    contentType: page.contentType,
    name: version.name,
    createDate: zonelessDate(page.createDate),
    updateDate: umbracoDate(version.updateDate),
    route,
    id: page.id,
    properties: expanded ? propertiesOf(page.contentType, version.properties, lens, selection) : {},
  };
}

export function mediaOf(item: MediaItem, library: MediaLibrary): JsonObject {
  const { id, name, fileName, file } = item;
  const { mediaType, width, height, bytes } = file;
  const extension = extensionOf(fileName);
  return {
    id,
    name,
    mediaType,
    url: library.addressOf(item),
    extension,
    width,
    height,
    bytes,
    properties: {},
  };
}

function propertiesOf(type: string, stored: JsonObject, lens: Lens, outer: Selection): JsonObject {
  const editors = lens.store.editors.get(type);
  const entries: [string, unknown][] = [];
  for (const alias of new Set([...(editors?.keys() ?? []), ...Object.keys(stored)])) {
    const selection = selectionWithin(outer, alias);
    if (!selection) continue;
    const editor = editors?.get(alias);
    const value = stored[alias] ?? null;
    entries.push([alias, editor ? valueOf(editor, value, lens, selection) : value]);
  }
  return Object.fromEntries(entries);
}

function valueOf(editor: Editor, value: unknown, lens: Lens, selection: Selection): unknown {
  const blocksOf = (list: unknown[]): unknown[] =>
    list.map((block) => blockOf(block, lens, selection));
  switch (editor.kind) {
    case 'links':
      return resolveEach(value, (link) => linkOf(link, lens));
    case 'file':
    case 'image':
      return resolveEach(value, (picked) => pickedMedia(picked, lens, selection));
    case 'pages':
      return resolveEach(value, (picked) => pickedPage(picked, lens, selection));
    case 'blocks':
      if (!isObject(value) || !isList(value.items)) return blockOf(value, lens, selection);
      return { items: blocksOf(value.items) };
    case 'richText': {
      if (!isObject(value) || typeof value.markup !== 'string') return value;
      const blocks = isList(value.blocks) ? blocksOf(value.blocks) : (value.blocks ?? []);
      return lens.store.options.richTextAsJson
        ? { ...richTextJson(value.markup, lens), blocks }
        : { markup: richTextMarkup(value.markup, lens), blocks };
    }
    default:
      return value;
  }
}

/** Entries that resolve to nothing vanish. */
function resolveEach(value: unknown, resolve: (entry: JsonObject) => unknown): unknown {
  if (!isList(value)) return value;
  return value
    .map((entry) => (isObject(entry) ? resolve(entry) : entry))
    .filter((entry) => entry !== undefined);
}

function isReference(picked: JsonObject): boolean {
  const keys = Object.keys(picked);
  return typeof picked.id === 'string' && keys.every((key) => key === 'id' || key === 'focalPoint');
}

function pickedPage(picked: JsonObject, lens: Lens, selection: Selection): unknown {
  if (!isReference(picked)) return picked;
  const page = lens.store.tree.find(picked.id);
  return page && itemOf(page, lens, selection, selection.expand !== undefined);
}

function pickedMedia(picked: JsonObject, lens: Lens, selection: Selection): unknown {
  if (!isReference(picked)) return picked;
  const item = lens.store.media.find(picked.id);
  return (
    item && {
      focalPoint: picked.focalPoint ?? item.focalPoint,
      crops: [],
      ...mediaOf(item, lens.store.media),
      properties: (selection.expand && item.properties) ?? {},
    }
  );
}

function blockOf(block: unknown, lens: Lens, selection: Selection): unknown {
  if (!isObject(block) || !isObject(block.content)) return block;
  const { contentType, id, properties } = block.content;
  if (typeof contentType !== 'string' || !isObject(properties)) return block;
  return {
    content: {
      contentType,
      id,
      name: 'n/a',
      properties: propertiesOf(contentType, properties, lens, selection),
    },
    settings: block.settings ?? null,
  };
}
