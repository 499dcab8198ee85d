// What kind of element a tag is, and a tree as HTML or as words.
import { escapeUTF8 } from 'entities';
import { HtmlLimitError, MAX_HTML_LENGTH, type HtmlElement, type HtmlNode } from './tree.ts';

export type Attributes = HtmlElement['attributes'];

export const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const HEADINGS = names('h1 h2 h3 h4 h5 h6');
export const KEPT_INLINE = names(
  'b strong i em u s del ins sub sup small mark span br wbr cite abbr code kbd samp var q bdi',
);
export const KEPT_BLOCKS = names(
  'p h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote pre hr figure figcaption details summary ' +
    'table caption thead tbody tfoot tr th td',
);
/** These start a new line and mean nothing more here, so they become paragraphs. */
export const PLAIN_BLOCKS = names(
  'div section article aside header footer main nav address center hgroup form fieldset legend ' +
    'search dialog marquee body html',
);
export const EMBEDS = names('iframe frame video audio object embed applet');
/** Code and metadata, which no reader sees. */
export const UNSEEN = names('script style template title head xml noembed noframes datalist rp');
/** A reader sees these, but they cannot work on our pages. */
export const UNSUPPORTED = names('svg math canvas input select textarea meter progress noscript');
const VOID = names('br wbr hr img source track');
/** Pictures and links that are repeated on many lines make a text longer than it came. */
const MAX_WRITTEN_LENGTH = 4 * MAX_HTML_LENGTH;

export function element(
  tag: string,
  attributes: Attributes = {},
  children: HtmlNode[] = [],
): HtmlElement {
  return { tag, attributes, children };
}

export function isTag(node: HtmlNode | undefined, ...tags: string[]): boolean {
  return typeof node === 'object' && tags.includes(node.tag);
}

export function isBlock(node: HtmlNode): boolean {
  return typeof node !== 'string' && (KEPT_BLOCKS.has(node.tag) || PLAIN_BLOCKS.has(node.tag));
}

/** Shows nothing but white space. */
export function isBlank(node: HtmlNode): boolean {
  if (typeof node === 'string') return !/[^\s\u200b]/.test(node);
  return !isTag(node, 'img', 'hr', 'video', 'audio') && node.children.every(isBlank);
}

/** Every element of a tree, parents first. */
export function elementsOf(nodes: HtmlNode[], found: HtmlElement[] = []): HtmlElement[] {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    found.push(node);
    elementsOf(node.children, found);
  }
  return found;
}

/** `inner` must already be HTML; attribute values are escaped here. */
export function elementHtml(tag: string, attributes: Attributes, inner = ''): string {
  let open = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    open += value === '' && name !== 'alt' ? ` ${name}` : ` ${name}="${escapeUTF8(value)}"`;
  }
  return VOID.has(tag) ? `<${open}>` : `<${open}>${inner}</${tag}>`;
}

export function htmlOf(nodes: HtmlNode[]): string {
  let html = '';
  for (const node of nodes) {
    html +=
      typeof node === 'string'
        ? escapeUTF8(node)
        : elementHtml(node.tag, node.attributes, htmlOf(node.children));
    if (html.length > MAX_WRITTEN_LENGTH)
      throw new HtmlLimitError(`makes more than ${MAX_WRITTEN_LENGTH} characters of HTML`);
  }
  return html;
}

/** The words of a tree, with a space wherever elements part them. */
export function textOf(nodes: HtmlNode[]): string {
  const words = (node: HtmlNode): string => {
    if (typeof node === 'string') return node;
    if (UNSEEN.has(node.tag)) return '';
    const inner = node.children.map(words).join('');
    const parts = isBlock(node) || isTag(node, 'br', 'img', 'h1', 'option') || EMBEDS.has(node.tag);
    return parts ? ` ${inner} ` : inner;
  };
  return nodes.map(words).join('').replace(/\s+/g, ' ').trim();
}
