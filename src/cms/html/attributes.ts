// The only attributes that are copied from an editor's element, each with the values it may have.
import { names, type Attributes } from './nodes.ts';
import type { Style } from './styles.ts';
import type { HtmlElement } from './tree.ts';

const SPAN = /^[1-9]\d{0,2}$/;
const INTEGER = /^-?\d{1,9}$/;
const ALLOWED: [name: string, value: RegExp, on?: ReadonlySet<string>][] = [
  ['lang', /^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i],
  ['dir', /^(ltr|rtl|auto)$/],
  ['colspan', SPAN, names('th td')],
  ['rowspan', SPAN, names('th td')],
  ['scope', /^(row|col)(group)?$/, names('th')],
  ['type', /^[aAiI]$/, names('ol')],
  ['start', INTEGER, names('ol')],
  ['value', INTEGER, names('li')],
  ['title', /./, names('abbr')],
];
const FLAGS: Partial<Record<string, string>> = { ol: 'reversed', details: 'open' };
const NUMBERINGS = new Map([
  ['lower-alpha', 'a'],
  ['lower-latin', 'a'],
  ['upper-alpha', 'A'],
  ['upper-latin', 'A'],
  ['lower-roman', 'i'],
  ['upper-roman', 'I'],
]);
/** Marks that Google Docs and Word leave for their own use. */
const EDITORS_OWN_ID = /^(docs-internal-guid-|_GoBack$|_x0000_)/;

export function idOf({ tag, attributes }: HtmlElement): string | undefined {
  const id = attributes.id?.trim() || (tag === 'a' ? attributes.name?.trim() : undefined);
  return id && !EDITORS_OWN_ID.test(id) ? id : undefined;
}

export function allowedAttributes(source: HtmlElement, style: Style): Attributes {
  const { tag, attributes } = source;
  const numbering = (style['list-style-type'] ?? style['list-style'])?.match(/\w+-\w+/)?.[0];
  const given: Attributes = {
    ...attributes,
    lang: (attributes.lang ?? attributes['xml:lang'])?.replace('_', '-'),
    dir: style.direction ?? attributes.dir?.toLowerCase(),
    type: NUMBERINGS.get(numbering ?? '') ?? attributes.type,
  };
  const allowed: Attributes = {};
  const id = idOf(source);
  if (id) allowed.id = id;
  for (const [name, pattern, on] of ALLOWED) {
    const value = given[name]?.trim();
    if (value && (on?.has(tag) ?? true) && pattern.test(value)) allowed[name] = value;
  }
  // Tiptap writes a span of 1 on every cell.
  for (const name of ['colspan', 'rowspan']) if (allowed[name] === '1') allowed[name] = undefined;
  const flag = FLAGS[tag];
  if (flag && attributes[flag] !== undefined) allowed[flag] = '';
  return allowed;
}

/** A `width` or `height` in pixels. */
export function sizeOf({ width, height }: Attributes): Attributes {
  const pixels = (size = ''): string | undefined => /^([1-9]\d{0,3})(\.\d+)?(px)?$/.exec(size)?.[1];
  return { width: pixels(width), height: pixels(height) };
}
