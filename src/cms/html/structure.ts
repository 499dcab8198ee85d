// Puts elements where HTML allows them, so that a browser builds the tree that we checked.
import { element, HEADINGS, isBlank, isBlock, isTag } from './nodes.ts';
import { anchorsIn, inline, lines, mapRuns } from './runs.ts';
import type { HtmlElement, HtmlNode } from './tree.ts';

const SECTIONS = ['thead', 'tbody', 'tfoot'];
const PARENTS = Object.entries({
  ul: ['li'],
  dl: ['dt', 'dd'],
  table: [...SECTIONS, 'tr', 'th', 'td'],
});

const isSpace = (node: HtmlNode): boolean => typeof node === 'string' && !node.trim();
const elementsIn = (nodes: HtmlNode[]): HtmlElement[] =>
  nodes.filter((node) => typeof node !== 'string');

/** For an element that may hold any block. A part that has lost its list or table gets a new one. */
export function flow(nodes: HtmlNode[]): HtmlNode[] {
  if (!nodes.some(isBlock)) return nodes;
  let result = nodes.flatMap((node) =>
    typeof node !== 'string' && isTag(node, 'caption', 'figcaption', 'summary')
      ? unwrap(node)
      : [node],
  );
  for (const [parent, parts] of PARENTS) {
    result = grouped(result, parts, parent, structured);
  }
  return result;
}

/** Gives each run of these tags a parent. */
function grouped(
  nodes: HtmlNode[],
  tags: string[],
  parent: string,
  finish = (group: HtmlElement): HtmlNode[] => [group],
): HtmlNode[] {
  return mapRuns(
    nodes,
    (node) => isTag(node, ...tags) || isSpace(node),
    (run) => (run.every(isSpace) ? run : finish(element(parent, {}, run))),
  );
}

/** The content of a block that is not kept, still on lines of its own. */
export function unwrap({ attributes, children }: HtmlElement): HtmlNode[] {
  const { id, lang, dir, class: className } = attributes;
  const blocks = lines(children, 'p', { class: className });
  for (const block of elementsIn(blocks).filter(isBlock)) {
    if (lang) block.attributes.lang ??= lang;
    if (dir) block.attributes.dir ??= dir;
  }
  const [first] = elementsIn(blocks);
  if (id && first && !first.attributes.id) first.attributes = { id, ...first.attributes };
  else if (id) blocks.unshift(element('span', { id }));
  // Even an empty block parts the words on either side of it.
  return blocks.some(isBlock) ? blocks : [...blocks, element('p')];
}

/** A kept block, with only such children as it may have. */
export function structured(block: HtmlElement): HtmlNode[] {
  const { tag, children } = block;
  const holding = (nodes: HtmlNode[]): HtmlNode[] => [{ ...block, children: nodes }];
  if (tag === 'p') return children.some(isBlock) ? unwrap(block) : [block];
  if (tag === 'ul' || tag === 'ol') return list(block, ['li'], 'li');
  if (tag === 'dl') return list(block, ['dt', 'dd'], 'dd');
  if (tag === 'table') return table(block);
  if (tag === 'figure') return captioned(block, 'figcaption');
  if (tag === 'details') return captioned(block, 'summary');
  // Their table puts these in order.
  if (isTag(block, ...SECTIONS, 'tr')) return [block];
  const textOnly =
    HEADINGS.has(tag) ||
    isTag(block, 'pre', 'dt', 'summary', 'caption') ||
    (tag === 'th' && children.some((child) => isBlock(child) && !isTag(child, 'p')));
  return holding(textOnly ? inline(children) : flow(children));
}

function list(block: HtmlElement, parts: string[], item: string): HtmlNode[] {
  const before: HtmlNode[] = [];
  const items: HtmlElement[] = [];
  const groups = mapRuns(
    block.children,
    (node) => !isTag(node, ...parts),
    (run) => [element('#stray', {}, run)],
  );
  for (const group of elementsIn(groups)) {
    const last = items.at(-1);
    const { tag, children } = group;
    if (tag !== '#stray') items.push(group);
    else if (children.every(isBlank))
      for (const anchor of anchorsIn(children)) (last?.children ?? before).push(anchor);
    // Google Docs puts a nested list beside its item. A new item would change the numbers.
    else if (last?.tag === item) last.children = last.children.concat(lines(flow(children)));
    else if (last) items.push(element(item, {}, flow(children)));
    else for (const node of lines(flow(children))) before.push(node);
  }
  return [...before, { ...block, children: items }];
}

/** A caption stands first or last, and a summary first. */
function captioned(block: HtmlElement, part: string): HtmlNode[] {
  const { children } = block;
  const at = children.findIndex((child) => isTag(child, part));
  const caption = children[at];
  if (!caption || (part === 'summary' && isBlank(caption)))
    return part === 'summary' ? flow(unwrap(block)) : [{ ...block, children: flow(children) }];
  const rest = flow(children.with(at, element('p')));
  const first = part === 'summary' || children.slice(0, at).every(isBlank);
  return [{ ...block, children: first ? [caption, ...rest] : [...rest, caption] }];
}

/** What is in no cell goes before the table, where a browser would put it. */
function table(block: HtmlElement): HtmlNode[] {
  const strays: HtmlNode[] = [];
  const only = (nodes: HtmlNode[], tags: string[]): HtmlElement[] =>
    elementsIn(
      mapRuns(
        nodes,
        (node) => !isTag(node, ...tags),
        (run) => {
          for (const node of lines(run)) strays.push(node);
          return [];
        },
      ),
    );
  const rows = (nodes: HtmlNode[]): HtmlNode[] => grouped(nodes, ['th', 'td'], 'tr');
  const caption = block.children.find((child) => isTag(child, 'caption'));
  const rest = block.children.filter((child) => child !== caption);
  const sections = only(grouped(rows(rest), ['tr'], 'tbody'), SECTIONS).map(
    (section, index, all) => {
      const misplaced =
        (section.tag === 'thead' && index > 0) ||
        (section.tag === 'tfoot' && index < all.length - 1);
      const children = only(rows(section.children), ['tr']).map((row) => ({
        ...row,
        children: only(row.children, ['th', 'td']),
      }));
      return { ...section, tag: misplaced ? 'tbody' : section.tag, children };
    },
  );
  return [...flow(strays), { ...block, children: caption ? [caption, ...sections] : sections }];
}
