// Word and Outlook paste a list as paragraphs, each with its bullet or number typed in front.
import { element, elementsOf, isBlank, textOf } from './nodes.ts';
import { mapRuns } from './runs.ts';
import type { HtmlElement, HtmlNode } from './tree.ts';

const LEVEL = /mso-list: ?l\d+ level(\d)/i;
const MARKER = /mso-list: ?ignore/i;
/** Other markers, such as "1.2" or "Art. 3", stay as they were typed: a list cannot draw them. */
const DRAWABLE = /^([^\p{L}\d]|[oØüv]|\(?(\d{1,4}|[a-zA-Z]|[ivx]+|[IVX]+)[.)])$/u;
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(' ');

function markerOf(node: HtmlNode): HtmlElement | undefined {
  if (typeof node === 'string' || node.tag !== 'p' || !LEVEL.test(node.attributes.style ?? ''))
    return undefined;
  const marker = elementsOf(node.children).find(({ attributes }) =>
    MARKER.test(attributes.style ?? ''),
  );
  return marker && DRAWABLE.test(textOf([marker])) ? marker : undefined;
}

export function withWordLists(nodes: HtmlNode[]): HtmlNode[] {
  if (!nodes.some(markerOf)) return nodes;
  return mapRuns(
    nodes,
    (node) => markerOf(node) !== undefined || (typeof node === 'string' && isBlank(node)),
    (run) => (run.some(markerOf) ? listsOf(run) : run),
  );
}

function listsOf(paragraphs: HtmlNode[]): HtmlNode[] {
  const lists: HtmlNode[] = [];
  const open: { level: number; list: HtmlElement; item: HtmlElement; number: number }[] = [];
  for (const paragraph of paragraphs) {
    const marker = markerOf(paragraph);
    if (!marker || typeof paragraph === 'string') continue;
    const level = Number(LEVEL.exec(paragraph.attributes.style ?? '')?.[1]);
    while ((open.at(-1)?.level ?? 0) > level) open.pop();
    const sibling = open.at(-1)?.level === level ? open.pop() : undefined;
    const { tag, type, number } = numberingOf(textOf([marker]), sibling?.list.attributes.type);
    const item = { ...paragraph, tag: 'li' };
    marker.children = [];
    let list = sibling?.list;
    if (
      list?.tag !== tag ||
      list.attributes.type !== type ||
      (number > 0 && number !== (sibling?.number ?? 0) + 1)
    ) {
      list = element(tag, { type, start: number > 1 ? String(number) : undefined });
      (open.at(-1)?.item.children ?? lists).push(list);
    }
    list.children.push(item);
    open.push({ level, list, item, number });
  }
  return lists;
}

function numberingOf(
  marker: string,
  typeSoFar = '',
): { tag: string; type?: string; number: number } {
  const typed = /(\w+)[.)]$/.exec(marker)?.[1];
  if (!typed) return { tag: 'ul', number: 0 };
  if (/\d/.test(typed)) return { tag: 'ol', number: Number(typed) };
  const lower = typed.toLowerCase();
  // After "h." an "i." is a letter.
  const roman = ROMAN.includes(lower) && (lower.length > 1 || typeSoFar.toLowerCase() !== 'a');
  const type = roman ? 'i' : 'a';
  const number = roman ? ROMAN.indexOf(lower) + 1 : lower.charCodeAt(0) - 'a'.charCodeAt(0) + 1;
  return { tag: 'ol', type: typed === lower ? type : type.toUpperCase(), number };
}
