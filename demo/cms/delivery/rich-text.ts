// Umbraco resolves the links and pictures in rich text, and sanitises nothing.
import { Parser } from 'htmlparser2';
import type { JsonObject } from '../json.ts';
import { rewriteTags, suffixOf, type Attributes } from '../markup.ts';
import type { Lens } from './items.ts';

export function richTextMarkup(markup: string, lens: Lens): string {
  return rewriteTags(markup, (tag, attributes) =>
    tag === 'a' ? resolveLink(attributes, lens) : resolvePicture(attributes, lens),
  );
}

/** The form that `RichTextOutputAsJson` gives. Entities stay undecoded, as in Umbraco. */
export function richTextJson(markup: string, lens: Lens): JsonObject {
  const root: JsonObject[] = [];
  const open = [root];
  new Parser(
    {
      onopentag(tag, attributes) {
        const elements: JsonObject[] = [];
        open.at(-1)?.push({ tag, attributes: jsonAttributes(attributes), elements });
        open.push(elements);
      },
      onclosetag: () => open.pop(),
      ontext: (text) => open.at(-1)?.push({ text, tag: '#text' }),
    },
    { decodeEntities: false },
  ).end(richTextMarkup(markup, lens));
  return { tag: '#root', attributes: {}, elements: root };
}

function jsonAttributes(attributes: Attributes): JsonObject {
  const { 'data-start-item-id': id, 'data-start-item-path': path, ...rest } = attributes;
  const named = Object.fromEntries(
    Object.entries(rest).map(([name, value]) => [name.replace(/^data-/, ''), value]),
  );
  const { href, ...others } = named;
  if (!id || !href) return named;
  const suffix = suffixOf(href);
  const route = {
    path: href.slice(0, href.length - suffix.length),
    queryString: suffix.replaceAll('&amp;', '&') || null,
    startItem: { id, path },
  };
  return { ...others, route };
}

function resolveLink(attributes: Attributes, lens: Lens): Attributes | undefined {
  const [, id, suffix = ''] = /^\/?\{localLink:([^}]*)\}(.*)$/s.exec(attributes.href ?? '') ?? [];
  if (id === undefined) return undefined;
  const bare = { ...attributes, href: undefined, type: undefined };
  const media = lens.store.media.find(id);
  if (media) {
    return {
      ...bare,
      href: lens.store.media.addressOf(media, suffix),
      'data-destination-id': media.id,
      'data-destination-type': media.file.mediaType,
      'data-link-type': 'Media',
    };
  }
  const page = lens.store.tree.find(id);
  const route = page && lens.store.routes.of(page, lens);
  if (!page || !route) return bare;
  return {
    ...bare,
    href: route.path + suffix,
    'data-destination-id': page.id,
    'data-destination-type': page.contentType,
    'data-start-item-path': route.startItem.path,
    'data-start-item-id': route.startItem.id,
    'data-link-type': 'Content',
  };
}

function resolvePicture(attributes: Attributes, lens: Lens): Attributes | undefined {
  const parts = /^umb:\/\/media\/(.{8})(.{4})(.{4})(.{4})(.{12})$/.exec(
    attributes['data-udi'] ?? '',
  );
  const media = lens.store.media.find(parts?.slice(1).join('-'));
  if (!media) return parts ? { ...attributes, src: suffixOf(attributes.src) } : undefined;
  return {
    ...attributes,
    src: lens.store.media.addressOf(media, suffixOf(attributes.src)),
    'data-udi': undefined,
  };
}
