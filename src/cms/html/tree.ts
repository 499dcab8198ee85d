// Umbraco sends rich text as markup or as JSON. Both become this one tree before anything is trusted.
import { decodeHTML } from 'entities';
import { Parser } from 'htmlparser2';
import * as v from 'valibot';
import { RouteSchema } from '../answers.ts';

export type HtmlNode = string | HtmlElement;

export interface HtmlElement {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: HtmlNode[];
}

export const MAX_HTML_DEPTH = 64;
export const MAX_HTML_LENGTH = 500_000;

export class HtmlLimitError extends Error {}

function checkDepth(depth: number): void {
  if (depth > MAX_HTML_DEPTH)
    throw new HtmlLimitError(`nests deeper than ${MAX_HTML_DEPTH} elements`);
}

function checkLength(length: number): void {
  if (length > MAX_HTML_LENGTH)
    throw new HtmlLimitError(`is longer than ${MAX_HTML_LENGTH} characters`);
}

export function treeOfMarkup(markup: string): HtmlNode[] {
  checkLength(markup.length);
  const root: HtmlNode[] = [];
  const open = [root];
  new Parser({
    onopentag(tag, attributes) {
      checkDepth(open.length);
      const element: HtmlElement = { tag, attributes, children: [] };
      open.at(-1)?.push(element);
      open.push(element.children);
    },
    onclosetag() {
      if (open.length > 1) open.pop();
    },
    ontext(text) {
      // The parser cuts a text at each entity.
      const siblings = open.at(-1) ?? root;
      const last = siblings.at(-1);
      if (typeof last === 'string') siblings[siblings.length - 1] = last + text;
      else siblings.push(text);
    },
  }).end(markup);
  return root;
}

const JsonNodeSchema = v.object({
  tag: v.string(),
  text: v.nullish(v.string(), ''),
  attributes: v.nullish(v.record(v.string(), v.unknown()), {}),
  elements: v.nullish(v.array(v.unknown()), []),
});

/** The JSON form strips `data-` from these. */
const DATA_ATTRIBUTES = new Set([
  'content-id',
  'destination-id',
  'destination-type',
  'link-type',
  'culture',
]);

/** `seen` counts about the characters that the same text would have as markup. */
export function treeOfJson(nodes: readonly unknown[], depth = 0, seen = { length: 0 }): HtmlNode[] {
  if (nodes.length > 0) checkDepth(depth - 1);
  return nodes.flatMap((raw): HtmlNode[] => {
    const node = v.safeParse(JsonNodeSchema, raw);
    if (!node.success) return [];
    const { tag, text, attributes, elements } = node.output;
    checkLength((seen.length += tag === '#text' ? text.length : `<${tag}></${tag}>`.length));
    // The JSON form leaves entities undecoded.
    if (tag === '#text') return [decodeHTML(text)];
    if (tag === '#comment') return [];
    const children = treeOfJson(elements, depth + 1, seen);
    return [{ tag: tag.toLowerCase(), attributes: markupAttributes(attributes), children }];
  });
}

function markupAttributes(json: Record<string, unknown>): HtmlElement['attributes'] {
  const attributes: HtmlElement['attributes'] = {};
  for (const [name, value] of Object.entries(json)) {
    if (typeof value !== 'string') continue;
    attributes[DATA_ATTRIBUTES.has(name) ? `data-${name}` : name] = decodeHTML(value);
  }
  const route = v.safeParse(RouteSchema, json.route);
  if (route.success) {
    const { path, queryString, startItem } = route.output;
    attributes.href = path + (queryString ?? '');
    attributes['data-start-item-id'] = startItem.id;
    attributes['data-start-item-path'] = startItem.path;
  }
  return attributes;
}
