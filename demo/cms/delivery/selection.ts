// The grammar of `expand` and `fields`: `properties[a,b[properties[$all]]]`.
import { Refusal } from './answer.ts';

interface Branch {
  key: string;
  items: Branch[];
}

/** The parts of both parameters that apply at one depth of an answer. */
export interface Selection {
  expand?: Branch | undefined;
  fields?: Branch | undefined;
}

/** Umbraco's serializer gives up at a depth of 64, which about this many brackets can reach. */
const MAX_BRACKETS = 24;

export function selectionOf(query: URLSearchParams): Selection {
  return { expand: parse('expand', query), fields: parse('fields', query) };
}

/** What applies inside a property; nothing if `fields` leaves the property out. */
export function selectionWithin(selection: Selection, alias: string): Selection | undefined {
  const fields = branchFor(selection.fields, alias);
  if (!fields && selection.fields?.items.length) return undefined;
  return { expand: branchFor(selection.expand, alias), fields };
}

function branchFor(branch: Branch | undefined, alias: string): Branch | undefined {
  return branch?.items
    .find(({ key }) => key === 'properties')
    ?.items.find(({ key }) => key === '$all' || key === alias);
}

function parse(name: string, query: URLSearchParams): Branch | undefined {
  const text = query.get(name)?.trim();
  if (!text) return undefined;
  const malformed = (detail: string): Refusal =>
    new Refusal(500, `Could not parse the ${name} parameter`, { detail });
  if (text.includes('[]')) throw malformed('It has empty brackets.');
  const root: Branch = { key: '', items: [] };
  const open = [root];
  for (const token of text.match(/[[\]]|[^[\],]+/g) ?? []) {
    const items = open.at(-1)?.items ?? [];
    const last = items.at(-1);
    if (token === ']') open.pop();
    else if (token !== '[') items.push({ key: token, items: [] });
    else if (last) open.push(last);
    else throw malformed('A bracket follows no name.');
    if (open.length === 0) break;
    if (open.length > MAX_BRACKETS) throw malformed('It nests too deeply.');
  }
  if (open.length !== 1) throw malformed('Its brackets are not balanced.');
  return root;
}
