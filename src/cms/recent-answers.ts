// A hotel's root and menu are the same text in every page's reads, so they are parsed once.
// Nothing here can go stale: the CMS is still asked, and its whole answer is the key.

/** Parsed, this is a few of a Worker's 128 MB. */
export const MAX_CHARACTERS = 1_000_000;

const recent = new Map<string, { parser: unknown[]; value: unknown }>();
let characters = 0;

/** `parser` is all else that `parse` depends on. Renders share the value, so none may change it. */
export function parsedOnce<Value>(body: string, parser: unknown[], parse: () => Value): Value {
  const known = recent.get(body);
  const fits = known?.parser.every((part, index) => part === parser[index]);
  const entry = known && fits ? known : { parser, value: parse() };
  // Put last again, so that the answer that has gone longest unused is the first to go.
  if (!recent.delete(body)) characters += body.length;
  recent.set(body, entry);
  for (const oldest of recent.keys()) {
    if (characters <= MAX_CHARACTERS) break;
    recent.delete(oldest);
    characters -= oldest.length;
  }
  // It was made by this parser.
  return entry.value as Value;
}
