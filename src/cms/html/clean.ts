// Builds a new tree from an editor's, so only what is named here and in nodes.ts can reach a page.
import { allowedAttributes, idOf } from './attributes.ts';
import type { Cleaning, Scope } from './context.ts';
import { embedNodes } from './embeds.ts';
import { problems } from './html.problems.ts';
import { anchor, inlineNodes, marked } from './marks.ts';
import {
  element,
  elementsOf,
  EMBEDS,
  HEADINGS,
  isBlank,
  isBlock,
  isTag,
  KEPT_BLOCKS,
  KEPT_INLINE,
  names,
  PLAIN_BLOCKS,
  textOf,
  UNSEEN,
  UNSUPPORTED,
} from './nodes.ts';
import { pictureNodes, pictureUrl } from './pictures.ts';
import { withLineBreaks } from './runs.ts';
import { structured, unwrap } from './structure.ts';
import {
  alignmentOf,
  cancelsTag,
  isHidden,
  legibilityOf,
  marksOf,
  styleOf,
  styleSheetOf,
  type Style,
} from './styles.ts';
import { textLinkOf, type TextLink } from './text-links.ts';
import { treeOfMarkup, type HtmlElement, type HtmlNode } from './tree.ts';
import { withWordLists } from './word-lists.ts';

const SYNONYMS = new Map(
  Object.entries({
    h1: 'h2',
    strike: 's',
    tt: 'code',
    acronym: 'abbr',
    dfn: 'em',
    menu: 'ul',
    dir: 'ul',
    xmp: 'pre',
    listing: 'pre',
    plaintext: 'pre',
    image: 'img',
  }),
);
/** The mark that a tag makes, so that a style does not make it again. */
const MARKS = new Map(Object.entries({ b: 'strong', i: 'em', del: 's', ins: 'u', a: 'u' }));
const ALIGNED = names('p h2 h3 h4 h5 h6 li dt dd blockquote pre figure figcaption caption th td');
const FOR_SCREEN_READERS = /(^|\s)(sr-only|visually-?hidden|screen-reader-text)(\s|$)/;
export function clean(tree: HtmlNode[], cleaning: Cleaning): HtmlNode[] {
  const sheet = styleSheetOf(tree);
  return cleanAll(tree, {
    ...cleaning,
    sheet,
    made: { marks: 0 },
    marks: [],
    sized: true,
    visible: true,
  });
}

function cleanAll(nodes: HtmlNode[], scope: Scope): HtmlNode[] {
  return withWordLists(nodes).flatMap((node) =>
    typeof node === 'string' ? cleanText(node, scope) : cleanElement(node, scope),
  );
}

function cleanText(text: string, scope: Scope): HtmlNode[] {
  if (!(scope.sized && scope.visible) && !isBlank(text)) {
    scope.notify(problems.hidden({ words: text.trim() }));
    return [' '];
  }
  if (scope.lineBreaks === 'pre') return [text];
  if (!scope.lineBreaks) return [text.replace(/[ \t\r\n\f]+/g, ' ')];
  return withLineBreaks(text);
}

function cleanElement(given: HtmlElement, parent: Scope): HtmlNode[] {
  const source = { ...given, tag: SYNONYMS.get(given.tag) ?? given.tag };
  const { tag } = source;
  const { notify } = parent;
  if (UNSEEN.has(tag) && tag !== 'script') return [];
  const style = styleOf(source, parent.sheet);
  if (isHidden(source, style) || (tag === 'img' && !legibilityOf(style, parent).visible)) {
    const words = contentOf(source);
    if (words) notify(problems.hidden({ words }));
    return style.display === 'none' || !words ? [] : [' '];
  }
  if (tag === 'input' && /^(checkbox|radio)$/.test(source.attributes.type ?? ''))
    return [source.attributes.checked === undefined ? '☐ ' : '☑ '];
  if (tag === 'script' || UNSUPPORTED.has(tag)) {
    notify(problems.removed({ tag, words: contentOf(source) }));
    return tag === 'script' ? [] : [' '];
  }
  if (tag === 'form' || tag === 'button') notify(problems.inert({ tag, words: textOf([source]) }));
  const background = /url\(["']?([^"')]*)/.exec(
    style['background-image'] ?? style.background ?? '',
  )?.[1];
  if (background) notify(problems.background({ url: background }));
  if (tag === 'img' || tag.startsWith('umb-rte-block') || EMBEDS.has(tag))
    return [...anchor(idOf(source)), ...replaced(source, parent)];
  return withContent(source, style, parent);
}

function replaced(source: HtmlElement, { notify, rich, inLink = false }: Scope): HtmlNode[] {
  const { tag, attributes } = source;
  if (!rich) {
    notify(problems.notInHeading({ url: contentOf(source) || tag }));
    return [' '];
  }
  if (tag === 'img') return pictureNodes(attributes, inLink, rich);
  if (EMBEDS.has(tag)) return embedNodes(source, rich);
  return treeOfMarkup(rich.embed(attributes['data-content-id'] ?? ''));
}

function withContent(source: HtmlElement, style: Style, parent: Scope): HtmlNode[] {
  const { tag } = source;
  const block = isBlock(source) || /^(block|flex|grid|list-item|table)$/.test(style.display ?? '');
  const link = isTag(source, 'a', 'area') ? linkOf(source, parent) : undefined;
  const kept = KEPT_INLINE.has(tag) && !cancelsTag(tag, style);
  const implied = [...parent.marks, ...(kept || link ? [MARKS.get(tag) ?? tag] : [])];
  // The theme gives headings their weight.
  if (HEADINGS.has(tag) || tag === 'th') implied.push('strong');
  const marks = marksOf(style).filter((mark) => !implied.includes(mark));
  const scope: Scope = {
    ...parent,
    ...legibilityOf(style, parent),
    marks: [...implied, ...marks],
    alignment: (block ? alignmentOf(source, style) : undefined) ?? parent.alignment,
    inLink: parent.inLink ?? (link && true),
    lineBreaks: tag === 'pre' ? 'pre' : parent.lineBreaks,
  };
  // Google Docs marks every span so, but only text with line breaks in it is changed.
  if (/^(pre|break-spaces)/.test(style['white-space'] ?? '')) scope.lineBreaks ??= 'br';
  let children = cleanAll(source.children, scope);
  for (const mark of marks) children = marked(children, mark, {}, scope);

  const attributes = allowedAttributes(source, style);
  if (FOR_SCREEN_READERS.test(source.attributes.class ?? ''))
    children = marked(children, 'span', { class: 'visually-hidden' }, scope);
  if (tag === 'button') children = [' ', ...children, ' '];
  if (tag === 'br' || tag === 'wbr') return [...anchor(attributes.id), element(tag), ...children];
  if (!isBlock(source)) {
    const nodes = inlineNodes(element(kept ? tag : 'span', attributes, children), link, scope);
    return block ? unwrap(element('div', { class: alignmentClass(scope, parent) }, nodes)) : nodes;
  }
  if (ALIGNED.has(tag) || PLAIN_BLOCKS.has(tag)) attributes.class = alignmentClass(scope, parent);
  const result = element(tag, attributes, children);
  if (tag === 'hr') return [{ ...result, children: [] }, ...children];
  return KEPT_BLOCKS.has(tag) ? structured(result) : unwrap(result);
}

function linkOf(source: HtmlElement, { notify, rich }: Scope): TextLink | undefined {
  if (rich) return textLinkOf(source, rich);
  const { href } = source.attributes;
  if (href) notify(problems.notInHeading({ url: href }));
  return undefined;
}

function alignmentClass({ alignment }: Scope, parent: Scope): string | undefined {
  const usual = !alignment || (alignment === 'left' && (parent.alignment ?? 'left') === 'left');
  return usual ? undefined : `prose__${alignment}`;
}

/** For a notice: the words and addresses in an element that is left out. */
function contentOf(source: HtmlElement): string {
  const addresses = elementsOf([source]).map(({ tag, attributes }) => {
    const { href, src, data, value, placeholder } = attributes;
    if (tag === 'img') return pictureUrl(attributes);
    return href ?? src ?? data ?? (tag === 'input' ? (value ?? placeholder) : undefined);
  });
  return [textOf([source]), ...addresses].filter(Boolean).join(' ');
}
