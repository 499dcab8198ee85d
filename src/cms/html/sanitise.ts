// Writes HTML anew from a parsed tree, so only what is listed here can reach a page.
import { escapeUTF8 } from 'entities';
import { contentHref, mediaHref, typedHref, type LinkBase } from '../links.ts';
import { imageUrl, mediaPath, srcsetOf } from '../media.ts';
import { HtmlLimitError, treeOfMarkup, type HtmlElement, type HtmlNode } from './tree.ts';

/** HTML that came through the allow-list. */
export type SafeHtml = string & { readonly safe: unique symbol };

type Attributes = HtmlElement['attributes'];

const names = (list: string): Set<string> => new Set(list.split(' '));
const INLINE = names('b strong i em u s sub sup small mark span br');
const BLOCK = names(
  'p h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote cite abbr code pre hr figure figcaption ' +
    'table caption thead tbody tfoot tr th td',
);
const VOID = names('br hr img');
/** Dropped with their content. Any other unknown element gives way to its children. */
const DROPPED = names(
  'script style iframe object embed template noscript svg math textarea select title head xmp noembed noframes',
);
const EMBEDDED = names('umb-rte-block umb-rte-block-inline');
const NUMBER = /^[1-9]\d{0,3}$/;
const ATTRIBUTES = Object.entries({
  colspan: { on: names('th td'), value: NUMBER },
  rowspan: { on: names('th td'), value: NUMBER },
  scope: { on: names('th'), value: /^(row|col)$/ },
  start: { on: names('ol'), value: NUMBER },
  title: { on: names('abbr'), value: /./ },
  lang: { on: names('span p i em blockquote'), value: /^[a-z]{2,3}(-\w{2,8})?$/i },
});

/** `inner` must already be HTML; attribute values are escaped here. */
export function elementHtml(tag: string, attributes: Attributes, inner = ''): string {
  let open = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) open += ` ${name}="${escapeUTF8(value)}"`;
  }
  return VOID.has(tag) ? `<${open}>` : `<${open}>${inner}</${tag}>`;
}

function write(nodes: HtmlNode[], writeElement: (element: HtmlElement) => string): string {
  let html = '';
  for (const node of nodes) {
    if (typeof node === 'string') html += escapeUTF8(node);
    else if (!DROPPED.has(node.tag)) html += writeElement(node);
  }
  return html;
}

function allowedAttributes({ tag, attributes }: HtmlElement): Attributes {
  const allowed: Attributes = {};
  for (const [name, { on, value }] of ATTRIBUTES) {
    if (on.has(tag) && value.test(attributes[name] ?? '')) allowed[name] = attributes[name];
  }
  return allowed;
}

/** The words of a tree, with a space wherever elements part them. */
export function textOf(nodes: HtmlNode[]): string {
  const words = (node: HtmlNode): string => {
    if (typeof node === 'string') return node;
    if (DROPPED.has(node.tag)) return '';
    const inner = node.children.map(words).join('');
    return node.tag === 'br' || BLOCK.has(node.tag) ? ` ${inner} ` : inner;
  };
  return nodes.map(words).join('').replace(/\s+/g, ' ').trim();
}

/** A heading's text, which may hold inline markup. Nothing when it is past the HTML limits. */
export function inlineHtml(markup: string): { html: SafeHtml; text: string } | undefined {
  const inline = (element: HtmlElement): string => {
    const inner = write(element.children, inline);
    return INLINE.has(element.tag)
      ? elementHtml(element.tag, allowedAttributes(element), inner)
      : inner;
  };
  try {
    const tree = /[<&]/.test(markup) ? treeOfMarkup(markup) : [markup];
    // Written through the allow-list just above.
    return { html: write(tree, inline) as SafeHtml, text: textOf(tree) };
  } catch (error) {
    if (error instanceof HtmlLimitError) return undefined;
    throw error;
  }
}

/** Nothing when the text shows nothing, as an emptied editor's `<p></p>` does. */
export function richTextHtml(
  tree: HtmlNode[],
  base: LinkBase,
  embed: (contentId: string) => string,
): SafeHtml | undefined {
  const rich = (element: HtmlElement): string => {
    const { attributes } = element;
    if (EMBEDDED.has(element.tag)) return embed(attributes['data-content-id'] ?? '');
    if (element.tag === 'img') return imageHtml(attributes);
    const inner = write(element.children, rich);
    if (element.tag === 'a') return anchorHtml(attributes, inner, base);
    // The page's h1 is its title.
    const tag = element.tag === 'h1' ? 'h2' : element.tag;
    if (!INLINE.has(tag) && !BLOCK.has(tag)) return inner;
    if (!inner.trim() && /^(p|h\d)$/.test(tag)) return '';
    return elementHtml(tag, allowedAttributes(element), inner);
  };
  const html = write(tree, rich).trim();
  // Written through the allow-list just above.
  return html ? (html as SafeHtml) : undefined;
}

export function newTabAttributes(newTab: boolean): { target?: string; rel?: string } {
  return newTab ? { target: '_blank', rel: 'noopener' } : {};
}

function anchorHtml(attributes: Attributes, inner: string, base: LinkBase): string {
  const href = anchorHref(attributes, base);
  if (!href) return inner;
  return elementHtml('a', { href, ...newTabAttributes(attributes.target === '_blank') }, inner);
}

function anchorHref(attributes: Attributes, base: LinkBase): string | undefined {
  const { href = '', 'data-start-item-id': rootId } = attributes;
  // Umbraco leaves its placeholder in place when it fails to parse the markup.
  if (/\{localLink:|%7BlocalLink:/i.test(href)) return undefined;
  if (rootId) {
    const path = href.replace(/[?#].*/s, '');
    const startItem = { id: rootId.toLowerCase(), path: attributes['data-start-item-path'] ?? '' };
    const destination = {
      route: { path, startItem },
      id: attributes['data-destination-id']?.toLowerCase(),
      contentType: attributes['data-destination-type'],
    };
    const suffix = href.slice(path.length);
    return contentHref(destination, base, {
      suffix,
      culture: attributes['data-culture'] || undefined,
    });
  }
  const isMedia = attributes['data-link-type'] === 'Media' || href.startsWith('/media/');
  return isMedia ? mediaHref(href) : typedHref(href);
}

/** Only pictures from the CMS: the content security policy would block any other. */
function imageHtml(attributes: Attributes): string {
  const path = mediaPath(attributes.src ?? '');
  if (!path) return '';
  const [width, height] = [attributes.width, attributes.height].map((size) =>
    NUMBER.test(size ?? '') ? size : undefined,
  );
  const source = { path, version: undefined, width: 1600 };
  return elementHtml('img', {
    src: imageUrl(source, 800),
    srcset: srcsetOf(source),
    sizes: '(min-width: 800px) 736px, 100vw',
    alt: attributes.alt ?? '',
    width,
    height,
    loading: 'lazy',
    decoding: 'async',
  });
}
