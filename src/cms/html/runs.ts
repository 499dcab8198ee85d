// Moves between blocks and runs of inline content, without ever joining two lines.
import { element, elementsOf, isBlank, isBlock, isTag, type Attributes } from './nodes.ts';
import type { HtmlElement, HtmlNode } from './tree.ts';

/** Replaces each run of neighbours that `inRun` accepts with what `make` makes of it. */
export function mapRuns(
  nodes: HtmlNode[],
  inRun: (node: HtmlNode) => boolean,
  make: (run: HtmlNode[]) => HtmlNode[],
): HtmlNode[] {
  const groups: (HtmlNode | HtmlNode[])[] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (!inRun(node)) groups.push(node);
    else if (Array.isArray(last)) last.push(node);
    else groups.push([node]);
  }
  return groups.flatMap((group) => (Array.isArray(group) ? make(group) : [group]));
}

/** What must stay of blank nodes: the targets of links. */
export function anchorsIn(nodes: HtmlNode[]): HtmlElement[] {
  return elementsOf(nodes).flatMap(({ attributes: { id } }) => (id ? element('span', { id }) : []));
}

/** Wraps each run of inline nodes in a block. */
export function lines(nodes: HtmlNode[], tag = 'p', attributes: Attributes = {}): HtmlNode[] {
  return mapRuns(
    nodes,
    (node) => !isBlock(node),
    (run) => (run.every(isBlank) ? anchorsIn(run) : [element(tag, { ...attributes }, run)]),
  );
}

/** For an element that may hold no blocks: each becomes a line. */
export function inline(nodes: HtmlNode[]): HtmlNode[] {
  if (!nodes.some(isBlock)) return nodes;
  const flat = (node: HtmlNode): HtmlNode[] => {
    if (typeof node === 'string' || !isBlock(node)) return [node];
    const anchor = anchorsIn([{ ...node, children: [] }]);
    return [element('p'), ...anchor, ...node.children.flatMap(flat), element('p')];
  };
  let started = false;
  return lines(nodes.flatMap(flat)).flatMap((line) => {
    if (typeof line === 'string' || line.tag !== 'p') return [line];
    const lineBreak = started && line.children.length > 0 ? [element('br')] : [];
    started ||= line.children.length > 0;
    return [...lineBreak, ...line.children];
  });
}

/** Wraps text in a mark or a link. Around blocks, it goes inside each of them instead. */
export function wrap(
  nodes: HtmlNode[],
  make: (run: HtmlNode[]) => HtmlElement,
  link = false,
): HtmlNode[] {
  const isControl = (node: HtmlNode): boolean =>
    link && isTag(node, 'a', 'video', 'audio', 'summary');
  const fits = (node: HtmlNode): boolean =>
    !isBlock(node) && !(link && elementsOf([node]).some(isControl));
  const inside = nodes.map((node) =>
    typeof node === 'string' || fits(node) || isControl(node)
      ? node
      : { ...node, children: wrap(node.children, make, link) },
  );
  return mapRuns(inside, fits, (run) =>
    run.every(isBlank) && (link || nodes.length > run.length) ? run : [make(run)],
  );
}

/** Takes out the blocks that show nothing, such as an emptied editor's `<p></p>`. */
export function withoutBlanks(nodes: HtmlNode[], parent = ''): HtmlNode[] {
  // An empty cell or item holds a place.
  const holdsPlace = (node: HtmlNode): boolean =>
    isTag(node, 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td', 'li', 'dt', 'dd', 'caption');
  if (!nodes.some(isBlock)) return nodes;
  const goes = (node: HtmlNode): boolean => isBlock(node) && !holdsPlace(node) && isBlank(node);
  // Without the block between them, two runs of words would join.
  const apart = parent === '' || nodes.some(goes) ? lines(nodes) : nodes;
  return apart.flatMap((node): HtmlNode[] => {
    if (typeof node === 'string') return [node];
    if (goes(node)) return anchorsIn([node]);
    return [{ ...node, children: withoutBlanks(node.children, node.tag) }];
  });
}

export function withLineBreaks(text: string): HtmlNode[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (index > 0 ? [element('br'), line] : [line]));
}
