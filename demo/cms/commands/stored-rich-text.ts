import { decodeHTMLAttribute } from 'entities';
import { isList, isObject, type JsonObject } from '../json.ts';
import { openingTag, rewriteTags, suffixOf, type Attributes } from '../markup.ts';
import type { MediaItem } from '../store/media-library.ts';
import type { Store } from '../store/store.ts';

const VOID_TAGS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The JSON form strips `data-` from these. */
const DATA_ATTRIBUTES = /^(content-id|destination-id|destination-type|link-type|culture|udi)$/;

/** Ties resolved links and pictures to their items again, so that they follow a rename. */
export function storedMarkup(markup: string, store: Store): string {
  const mediaAt = (address = ''): MediaItem | undefined =>
    store.media.atPath(address.replace(/^https?:\/\/[^/]+|[?#].*/gs, ''));
  return rewriteTags(markup, (tag, attributes) => {
    if (tag === 'img') {
      const media = mediaAt(attributes.src);
      return media && { ...attributes, 'data-udi': `umb://media/${media.id.replaceAll('-', '')}` };
    }
    const media = attributes['data-link-type'] === 'Media' ? mediaAt(attributes.href) : undefined;
    const destination = media ?? store.tree.find(attributes['data-destination-id']);
    if (!destination) return undefined;
    const own = Object.entries(attributes).filter(
      ([name]) => !/^data-(destination-|start-item-|link-type)/.test(name),
    );
    return {
      ...Object.fromEntries(own),
      href: `/{localLink:${destination.id}}${suffixOf(attributes.href)}`,
      type: media ? 'media' : 'document',
    };
  });
}

/** Nothing if any node has the wrong shape. */
export function markupOfJson(nodes: unknown): string | undefined {
  if (!isList(nodes)) return undefined;
  const parts = nodes.map((node) => {
    if (!isObject(node) || typeof node.tag !== 'string') return undefined;
    if (node.tag === '#text') {
      // Entities arrive undecoded, so only a bracket could be mistaken for markup.
      return typeof node.text === 'string' ? node.text.replaceAll('<', '&lt;') : undefined;
    }
    const opening = openingTag(
      node.tag,
      attributesOf(isObject(node.attributes) ? node.attributes : {}),
    );
    if (VOID_TAGS.test(node.tag)) return opening;
    const inner = markupOfJson(node.elements ?? []);
    return inner === undefined ? undefined : `${opening}${inner}</${node.tag}>`;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

function attributesOf({ route, ...rest }: JsonObject): Attributes {
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  const attributes: Attributes = {};
  if (isObject(route) && isObject(route.startItem)) {
    attributes.href = text(route.path) + text(route.queryString);
    attributes['data-start-item-path'] = text(route.startItem.path);
    attributes['data-start-item-id'] = text(route.startItem.id);
  }
  for (const [name, value] of Object.entries(rest)) {
    attributes[DATA_ATTRIBUTES.test(name) ? `data-${name}` : name] = decodeHTMLAttribute(
      text(value),
    );
  }
  return attributes;
}
