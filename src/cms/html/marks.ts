// Inline elements and links, put around content that is already clean.
import { problems } from '../link.problems.ts';
import type { Scope } from './context.ts';
import { linkInstead } from './embeds.ts';
import { element, isBlank, type Attributes } from './nodes.ts';
import { wrap } from './runs.ts';
import type { TextLink } from './text-links.ts';
import { HtmlLimitError, type HtmlElement, type HtmlNode } from './tree.ts';

/** A mark around many blocks is repeated in each of them. */
const MAX_MARKS = 100_000;

export function inlineNodes(
  { tag, attributes, children }: HtmlElement,
  link: TextLink | undefined,
  scope: Scope,
): HtmlNode[] {
  const { id, ...rest } = attributes;
  let nodes = children;
  if (link) {
    const before = scope.made.marks;
    nodes = marked(children, 'a', { ...link.attributes, ...rest }, scope);
    if (scope.made.marks === before) {
      const { href } = link.attributes;
      if (link.wordless || !nodes.every(isBlank))
        nodes = [...nodes, ...linkInstead(href, link.label)];
      else scope.notify(problems.empty({ url: href }));
    }
  } else if (tag !== 'span' || Object.keys(rest).length > 0)
    nodes = marked(children, tag, rest, scope);
  return [...anchor(id), ...nodes];
}

export function marked(
  nodes: HtmlNode[],
  tag: string,
  attributes: Attributes,
  { made }: Scope,
): HtmlNode[] {
  const make = (run: HtmlNode[]): HtmlElement => {
    if (++made.marks > MAX_MARKS)
      throw new HtmlLimitError(`has more than ${MAX_MARKS} marks and links`);
    return element(tag, { ...attributes }, run);
  };
  return wrap(nodes, make, tag === 'a');
}

export function anchor(id: string | undefined): HtmlNode[] {
  return id ? [element('span', { id })] : [];
}
