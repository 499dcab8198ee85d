// A stored item as `expand` and `fields` ask for it. Picked pages are taken from the copy itself.
import type { Item, Properties } from '#src/cms/answers.ts';
import { MENU_PROPERTIES } from '#src/cms/client.ts';
import type { Entry } from '../catalogue/entry.ts';
import { GONE, isOurs, withoutDeadLinks } from './dead-links.ts';
import { NotInCopy, type Tree } from './tree.ts';

/** `properties[a,b[properties[c]]]` names a, and c within b. */
type Aliases = Map<string, Aliases>;

export interface Shape {
  expand?: Aliases;
  /** Without any, all are given. */
  fields?: Aliases;
}

interface Reading {
  tree: Tree;
  culture: string;
  /** The properties may be older than the tree, and so link to what has gone. */
  dated: boolean;
}

export function shapeOf(query: URLSearchParams): Shape {
  return { expand: aliasesOf(query.get('expand')), fields: aliasesOf(query.get('fields')) };
}

function aliasesOf(text: string | null): Aliases | undefined {
  if (!text) return undefined;
  const top: Aliases = new Map();
  const open = [top];
  let last = top;
  for (const token of text.match(/properties\[|[[\]]|[^[\],]+/g) ?? []) {
    const current = open.at(-1) ?? top;
    if (token === ']') open.pop();
    else if (token === 'properties[') open.push(current);
    else if (token === '[') open.push(last);
    // The first of a name wins.
    else if (current.has(token)) last = new Map();
    else current.set(token, (last = new Map()));
  }
  return top;
}

function within(aliases: Aliases | undefined, alias: string): Aliases | undefined {
  for (const [name, inner] of aliases ?? []) if (name === alias || name === '$all') return inner;
  return undefined;
}

const IN_OUTLINE = new Set(['none', ...(aliasesOf(MENU_PROPERTIES)?.keys() ?? [])]);

/** The catalogue alone can answer it. */
const wantsOutline = ({ fields }: Shape): boolean =>
  !!fields?.size && [...fields.keys()].every((alias) => IN_OUTLINE.has(alias));

/** An item that the CMS has yet to give is left out of lists and pickers, so that they can be shown. */
export const isShowable = ({ copied, problem }: Entry, shape: Shape, tree: Tree): boolean =>
  Boolean(copied) || wantsOutline(shape) || !(problem || tree.storage.wasFull);

export function itemOf(entry: Entry, shape: Shape, tree: Tree): Item {
  const { id, contentType, name, updateDate, culture, head } = entry;
  const stored: object | undefined = wantsOutline(shape)
    ? JSON.parse(entry.menu ?? '{}')
    : tree.storage.properties(entry);
  if (!head || !stored) throw new NotInCopy(`The content copy lacks "${name}" (${id}).`);
  const reading = { tree, culture, dated: Boolean(entry.unread) || tree.hasWithdrawn };
  const properties = propertiesOf(stored, shape, reading);
  return { id, contentType, name, updateDate, ...head, properties };
}

function propertiesOf(stored: object, shape: Shape, reading: Reading): Properties {
  const properties: Record<string, unknown> = {};
  for (const [alias, value] of Object.entries(stored)) {
    const fields = within(shape.fields, alias);
    if (!fields && shape.fields?.size) continue;
    const shaped = valueOf(value, { expand: within(shape.expand, alias), fields }, reading);
    properties[alias] = shaped === GONE ? null : shaped;
  }
  return properties;
}

function valueOf(value: unknown, shape: Shape, reading: Reading): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value))
    return value.map((each) => valueOf(each, shape, reading)).filter((each) => each !== GONE);
  // Any JSON object can be read by key. This one was parsed for this answer, so it may be changed.
  const own = value as Record<string, unknown>;
  const node = reading.dated ? withoutDeadLinks(own, reading.tree, reading.culture) : own;
  if (node === GONE) return GONE;
  const { id, properties } = node;
  if (typeof properties !== 'object' || !properties) {
    for (const key in node) node[key] = valueOf(node[key], shape, reading);
    return node;
  }
  if (node.route) return isOurs(node.route) ? picked(String(id), shape, reading) : node;
  const folded = 'mediaType' in node && !shape.expand;
  return { ...node, properties: folded ? {} : propertiesOf(properties, shape, reading) };
}

function picked(id: string, shape: Shape, { tree, culture }: Reading): unknown {
  const entry = tree.byId(id, culture);
  const asked = shape.expand ? shape : { fields: new Map([['none', new Map()]]) };
  if (!entry || !isShowable(entry, asked, tree)) return GONE;
  return { ...itemOf(entry, asked, tree), cultures: undefined };
}
