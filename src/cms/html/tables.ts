// A table that is too wide scrolls sideways, so that no value has to break.
import type { TextContext } from './context.ts';
import { element, elementsOf, isTag, textOf } from './nodes.ts';
import type { HtmlElement, HtmlNode } from './tree.ts';

/** In characters: the longest price, date or range of hours, and the shortest sentence. */
const VALUE_LENGTH = 24;
const SENTENCE_LENGTH = 40;
const NAME_LENGTH = 80;

export function withScrollingTables(nodes: HtmlNode[], context: TextContext): HtmlNode[] {
  return nodes.map((node) => {
    if (typeof node === 'string') return node;
    if (node.tag !== 'table')
      return { ...node, children: withScrollingTables(node.children, context) };
    const parts = elementsOf(node.children);
    for (const cell of parts) if (isTag(cell, 'th', 'td')) addWidthClass(cell);
    // A group, not a region: two regions of a page may not share a name.
    const scroller = {
      class: 'prose__table',
      role: 'group',
      tabindex: '0',
      'aria-label': nameOf(parts, context),
    };
    return element('div', scroller, [node]);
  });
}

function addWidthClass(cell: HtmlElement): void {
  const text = textOf(cell.children);
  const isValue = text.length <= VALUE_LENGTH && /\d/.test(text) && /[^\p{L}\d€£$.,:]/u.test(text);
  const name = isValue ? 'prose__value' : text.length >= SENTENCE_LENGTH && 'prose__sentence';
  if (name) cell.attributes.class = [cell.attributes.class, name].filter(Boolean).join(' ');
}

/** Its caption, or else its first row. */
function nameOf(parts: HtmlElement[], { t }: TextContext): string {
  const first = parts.find((part) => isTag(part, 'caption', 'tr') && textOf([part]));
  if (first?.tag === 'caption') return textOf([first]);
  const name = first?.children.flatMap((cell) => textOf([cell]) || []).join(', ') ?? '';
  const short =
    name.length > NAME_LENGTH ? name.slice(0, NAME_LENGTH).replace(/,? \S*$/, '') : name;
  return t('table', { name: short }).replace(/: $/, '');
}
