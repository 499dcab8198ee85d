import type { KnownWord } from './vocabulary.ts';
import { folded } from './words.ts';

/** Gives the known word nearest to a misspelt one, and of equals the one on most pages. */
export function speller(known: KnownWord[]): (typed: string) => string | undefined {
  const candidates = known
    .toSorted((a, b) => b.pages - a.pages)
    .map(({ word }) => ({ word, plain: folded(word) }));
  return (typed) => {
    const plain = folded(typed);
    // Room 204 is no misspelling of room 205.
    if (plain.length < 4 || /\d/.test(plain)) return undefined;
    let allowed = plain.length < 8 ? 1 : 2;
    let nearest: string | undefined;
    for (const candidate of candidates) {
      const slips = slipsBetween(plain, candidate.plain, allowed);
      if (slips === 0 || slips > allowed) continue;
      nearest = candidate.word;
      if (slips === 1) break;
      allowed = 1;
    }
    return nearest;
  };
}

/** A change that more often makes another word counts twice: parking and marking, pets and pots. */
function slipsBetween(typed: string, word: string, limit: number): number {
  if (Math.abs(typed.length - word.length) > limit) return Infinity;
  const swapped = typed[0] === word[1] && typed[1] === word[0];
  const otherStart = typed[0] !== word[0] && !swapped;
  const otherLetters = typed.length === 4 && [...typed].some((letter) => !word.includes(letter));
  const extra = otherStart || otherLetters ? 1 : 0;
  return extra + editsBetween(typed, word, limit - extra);
}

/** Damerau–Levenshtein distance. It gives up past `limit`, which the libraries cannot. */
function editsBetween(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit === 0) return Infinity;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (fromA: number, fromB: number): number =>
    editsBetween(a.slice(same + fromA), b.slice(same + fromB), limit - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), swapped ? rest(2, 2) : Infinity);
}
