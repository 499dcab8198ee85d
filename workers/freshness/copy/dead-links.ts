// Does to stored properties what Umbraco does to a link whose page has gone or moved.
import * as v from 'valibot';
import { RouteSchema } from '#src/cms/answers.ts';
import { rootKey } from '#src/cms/tags.ts';
import { cultureOf, type Entry } from '../catalogue/entry.ts';
import type { Tree } from './tree.ts';

export const GONE = Symbol('gone');

type Node = Record<string, unknown>;

/** The catalogue knows nothing of another root's pages. */
export const isOurs = (route: unknown): boolean =>
  v.is(RouteSchema, route) && rootKey(route.startItem) !== undefined;

/** Takes an entry of a link picker, rich text as markup, or an element's attributes as JSON. */
export function withoutDeadLinks(node: Node, tree: Tree, culture: string): Node | typeof GONE {
  const find = (id: string, own: unknown): Entry | undefined =>
    tree.byId(id, (typeof own === 'string' && cultureOf(own)) || culture);

  const { markup, destinationId, 'destination-id': inText } = node;
  if (typeof destinationId === 'string' && isOurs(node.route)) {
    const route = find(destinationId, node.culture)?.head?.route;
    return route ? { ...node, route } : GONE;
  }
  if (typeof inText === 'string' && isOurs(node.route))
    return find(inText, node.culture) ? node : {};
  if (typeof markup !== 'string') return node;
  const living = markup.replace(/<a\s(?:[^>"]|"[^"]*")*>/gi, (tag) => {
    const data = (name: string): string =>
      new RegExp(`\\sdata-${name}="([^"]*)"`).exec(tag)?.[1] ?? '';
    const id = data('destination-id');
    const ours = id && rootKey({ id: data('start-item-id'), path: data('start-item-path') });
    return ours && !find(id, data('culture')) ? '<a>' : tag;
  });
  return { ...node, markup: living };
}
