// What counts as a word, in a page and in a query alike.

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
/** A word, or several that hyphens or apostrophes hold together. */
const COMPOUND = new RegExp(`${WORD.source}(?:[-‐‑'’‘´\`]${WORD.source})*`, 'gu');

/** In lower case. */
export function compoundsOf(text: string): string[] {
  // Unicode calls the modifier apostrophe a letter.
  return text.toLowerCase().replaceAll('ʼ', '’').match(COMPOUND) ?? [];
}

export function partsOf(compound: string): string[] {
  return compound.match(WORD) ?? [];
}

/** Without accents, hyphens, apostrophes or spaces: `pôr-do-sol` gives `pordosol`. */
export function folded(word: string): string {
  return word.normalize('NFD').replace(/[^\p{L}\p{N}]/gu, '');
}

export function replaceWords(text: string, replace: (word: string) => string): string {
  return text.replace(WORD, replace);
}
