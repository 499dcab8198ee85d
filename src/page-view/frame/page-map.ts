// Which elements show which blocks and fields. A module is found by the comments around it, a field
// by its own words or picture, and an inner block by its fields. So no module has to mark anything.
import type { Editable, Rendering, Target } from '../protocol.ts';
import { commonAncestor, occurrencesIn } from './occurrences.ts';

export interface Area {
  editable: Editable;
  elements: Element[];
}

export interface PageMap {
  /** Outer blocks come before those inside them. */
  blocks: Area[];
  fields: Area[];
}

export function mapPage({ page, editables }: Pick<Rendering, 'page' | 'editables'>): PageMap {
  const modules = modulesOf(editables, page);
  const keys = new Set(modules.map(({ editable }) => editable.blocks[0]));
  const loose = editables.filter(({ blocks }) => !keys.has(blocks[0]));
  const map: PageMap = { blocks: [...modules], fields: [] };
  const add = (
    nodes: Node[],
    own: Editable[],
    around: Element[],
    others: Editable[] = [],
  ): void => {
    const fields = fieldsIn(nodes, own, others);
    map.fields.push(...fields);
    map.blocks.push(...innerBlocksOf([...own, ...others], fields, around, keys));
  };
  for (const { editable, elements } of modules) {
    const own = editables.filter((each) => isInside(each, editable));
    // The header and footer also show the roots' own fields, such as the telephone number.
    const ofRoots = editable.item === page ? [] : loose.filter(({ item }) => item !== page);
    add(
      elements.flatMap((element) => nodesOf(element)),
      own,
      elements,
      ofRoots,
    );
  }
  const taken = new Set(modules.flatMap(({ elements }) => elements));
  const main = document.querySelector('main') ?? document.body;
  add(
    nodesOf(main, taken),
    loose.filter(({ item }) => item === page),
    [main],
  );
  return map;
}

export function isInside(inner: Target, outer: Target): boolean {
  return inner.item === outer.item && outer.blocks.every((key, at) => inner.blocks[at] === key);
}

function modulesOf(editables: Editable[], page = ''): Area[] {
  const blocks = editables.filter(({ blocks, property }) => blocks.length === 1 && !property);
  const modules = blocks.flatMap((editable): Area[] => {
    const hidden = document.getElementById(`hidden-${editable.blocks[0]}`);
    return hidden ? [{ editable, elements: [hidden] }] : [];
  });
  const comments = document.createTreeWalker(document.body, NodeFilter.SHOW_COMMENT);
  for (let mark = comments.nextNode(); mark; mark = comments.nextNode()) {
    const holder = /^module\?(.*)/.exec(mark.nodeValue ?? '')?.[1];
    if (!holder) continue;
    const { item, module = '', block = '' } = Object.fromEntries(new URLSearchParams(holder));
    const elements: Element[] = [];
    for (let node = mark.nextSibling; node && node.nodeValue !== '/module'; node = node.nextSibling)
      if (node instanceof Element) elements.push(node);
    // A root that has no header or footer block still shows one.
    const standIn = { item: item || page, blocks: [block], where: module };
    const editable = blocks.find((each) => isInside(each, standIn)) ?? standIn;
    modules.push({ editable, elements });
  }
  return modules;
}

function nodesOf(node: Node, without?: ReadonlySet<Node>): Node[] {
  if (without?.has(node)) return [];
  return [node, ...[...node.childNodes].flatMap((child) => nodesOf(child, without))];
}

/** Of fields that look alike, such as "Learn more" on each card, the nearest block's is meant. */
function fieldsIn(nodes: Node[], own: Editable[], others: Editable[]): Area[] {
  const occurrences = occurrencesIn(nodes, [...own, ...others]).map(({ element, candidates }) => {
    const preferred = candidates.filter((each) => own.includes(each));
    return { element, candidates: preferred.length > 0 ? preferred : candidates };
  });
  const blockOf = ({ blocks }: Editable): Editable | undefined =>
    own.findLast((each) => !each.property && each.blocks.every((key, at) => blocks[at] === key));
  const certain = occurrences.flatMap(({ element, candidates: [field, ...rest] }) =>
    field && rest.every((other) => blockOf(other) === blockOf(field))
      ? { element, block: blockOf(field) }
      : [],
  );
  const used = new Set<Editable>();
  return occurrences.flatMap(({ element, candidates }) => {
    let near = candidates;
    for (let up = element.parentElement; up && candidates.length > 1; up = up.parentElement) {
      const around = certain.filter((each) => up.contains(each.element));
      if (around.length === 0) continue;
      const beside = candidates.filter((each) =>
        around.some(({ block }) => block === blockOf(each)),
      );
      // Several blocks around it tell nothing apart, so then the order decides.
      if (beside.length > 0 && around.every(({ block }) => block === around[0]?.block))
        near = beside;
      break;
    }
    const editable = near.find((each) => !used.has(each)) ?? near[0];
    if (!editable) return [];
    used.add(editable);
    return { editable, elements: [element] };
  });
}

/** An inner block is the widest element that holds its fields, and none of another's. */
function innerBlocksOf(
  own: Editable[],
  fields: Area[],
  around: Element[],
  moduleKeys: ReadonlySet<string | undefined>,
): Area[] {
  const inner = own.filter(({ property, blocks }) => !property && !moduleKeys.has(blocks.at(-1)));
  return inner.flatMap((editable) => {
    const elementsOf = (inside: boolean): Element[] =>
      fields.flatMap((each) => (isInside(each.editable, editable) === inside ? each.elements : []));
    const foreign = elementsOf(false);
    const fits = (element: Element | null | undefined): element is Element =>
      around.some((root) => root !== element && root.contains(element ?? null)) &&
      !foreign.some((other) => element?.contains(other));
    const widest = (element: Element): Element =>
      fits(element.parentElement) ? widest(element.parentElement) : element;
    const parts = elementsOf(true);
    const whole = commonAncestor(parts);
    // A tab and its panel have no element of their own around them.
    const elements = [...new Set((fits(whole) ? [whole] : parts).map(widest))];
    return elements.length > 0 ? { editable, elements } : [];
  });
}
