// Our page as React elements, made once, so that a request pays only for rendering them.
import parse from 'html-react-parser';
import { readFileSync } from 'node:fs';
import { Children, createElement } from 'react';

let page;

export function captured() {
  if (page) return page;
  const { html, reads } = JSON.parse(readFileSync(process.env.CAPTURED_PAGE, 'utf8'));
  const root = Children.toArray(parse(html)).find(({ type }) => type === 'html');
  const { children, ...attributes } = root.props;
  const inside = (tag) =>
    withoutAstro(Children.toArray(children).find(({ type }) => type === tag).props.children);
  page = { attributes, head: inside('head'), body: inside('body'), reads };
  return page;
}

/** The peer is not charged for our scripts, or for the elements around our islands. */
function withoutAstro(nodes) {
  return Children.toArray(nodes).flatMap((node) => {
    if (typeof node === 'string') return [node];
    const { children, ...props } = node.props;
    if (node.type === 'script' || node.type === 'style') return [];
    if (node.type.startsWith('astro-')) return withoutAstro(children);
    return [createElement(node.type, props, ...withoutAstro(children))];
  });
}
