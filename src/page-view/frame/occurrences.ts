// Where on the page a field's words or picture stand.
import { squeezed, type Editable } from '../protocol.ts';

/** An element, and the fields that it could be showing. */
export interface Occurrence {
  element: Element;
  candidates: Editable[];
}

const UNSEEN = 'script, style, template, .visually-hidden';

/** In the page's order. `nodes` are all the text nodes and elements of one part of the page. */
export function occurrencesIn(nodes: Node[], fields: Editable[]): Occurrence[] {
  return [...ofWords(nodes, fields), ...ofPictures(nodes, fields)];
}

/** Words count only where they fill whole text nodes, so "Spa" is not found in "Space". */
function ofWords(nodes: Node[], fields: Editable[]): Occurrence[] {
  const byWords = new Map<string, Set<Editable>>();
  for (const field of fields)
    for (const words of (field.texts ?? []).map(squeezed))
      byWords.set(words, (byWords.get(words) ?? new Set()).add(field));
  const all = [...byWords.keys()];
  const runs = nodes.flatMap((node) => {
    const words = node instanceof Text && squeezed(node.data);
    const element = node.parentElement;
    return words && element && !element.closest(UNSEEN) ? { words, element } : [];
  });

  const found: Occurrence[] = [];
  for (let start = 0; start < runs.length; start += 1) {
    let longest: { end: number; fields: Set<Editable> } | undefined;
    for (let end = start, words = ''; end < runs.length; end += 1) {
      words += runs[end]?.words;
      if (!all.some((wanted) => wanted.startsWith(words))) break;
      const matching = byWords.get(words);
      if (matching) longest = { end, fields: matching };
    }
    if (!longest) continue;
    const element = commonAncestor(runs.slice(start, longest.end + 1).map((run) => run.element));
    if (element) found.push({ element, candidates: [...longest.fields] });
    start = longest.end;
  }
  return found;
}

function ofPictures(nodes: Node[], fields: Editable[]): Occurrence[] {
  return nodes.flatMap((element) => {
    if (!(element instanceof HTMLImageElement)) return [];
    const { pathname } = URL.parse(element.currentSrc || element.src) ?? {};
    const candidates = fields.filter(({ picture }) => picture && picture === pathname);
    return candidates.length > 0 ? { element, candidates } : [];
  });
}

export function commonAncestor([first, ...others]: Element[]): Element | undefined {
  let ancestor: Element | null | undefined = first;
  while (ancestor && !others.every((other) => ancestor?.contains(other)))
    ancestor = ancestor.parentElement;
  return ancestor ?? undefined;
}
