// From a guest's words to what the index is asked for. Only quoted words reach FTS5, so a query has
// no operators.
import { indexable } from './excerpt.ts';
import type { Vocabulary } from './vocabulary.ts';
import { compoundsOf, folded, partsOf } from './words.ts';

/** One word of the query. Each list is of FTS5 phrases, and holds the list before it. */
export interface Term {
  word: string;
  /** As typed, but for case, accents, hyphens and spaces. */
  exact: string[];
  /** Also with an ending added: `oferta` gives `ofertas`. */
  extended: string[];
  /** Also as the beginning of any word. */
  begun: string[];
  /** Also in any other form: `jardins` gives `jardim`. */
  any: string[];
}

export interface Query {
  terms: Term[];
  /** Each term with the word after it, as a phrase: `check in` is not `check out`. */
  pairs: string[];
  /** All its words, folded into one. */
  whole: string;
  onlyStopWords: boolean;
}

const quoted = (text: string): string => `"${text}"`;
const distinct = (...lists: string[][]): string[] => [...new Set(lists.flat())];

export function queryOf(text: string, vocabulary: Vocabulary): Query {
  const { isStopWord } = vocabulary.language;
  const typed = compoundsOf(indexable(text)).flatMap((compound) => {
    const parts = partsOf(compound);
    // The `in` of `check-in` matters, but not the `s` of `children's`.
    const held = /[-‐‑]/.test(compound) && !parts.every(isStopWord);
    return parts.map((word) => ({ word, stop: !held && isStopWord(word) }));
  });
  const onlyStopWords = typed.every(({ stop }) => stop);
  const words = typed.map(({ word }) => word);
  const joins = joinsOf(words, vocabulary);
  const terms = new Map<string, Term>();
  const pairs: string[] = [];
  for (const [at, { word, stop }] of typed.entries()) {
    if (stop && !onlyStopWords) continue;
    const next = words[at + 1];
    if (next) pairs.push(quoted(`${word} ${next}`));
    if (!terms.has(word)) terms.set(word, termOf(word, joins[at] ?? [], !next, vocabulary));
  }
  return {
    terms: [...terms.values()],
    pairs: distinct(pairs),
    whole: folded(words.join('')),
    onlyStopWords,
  };
}

function termOf(word: string, joins: string[], last: boolean, vocabulary: Vocabulary): Term {
  const plain = folded(word);
  const known = [...vocabulary.formsOf(word), ...splitsOf(word, vocabulary)];
  const same = known.filter((form) => folded(form) === plain);
  const exact = distinct([word], same, joins).map(quoted);
  const longer = known.filter((form) => folded(form).startsWith(plain));
  const extended = distinct(exact, longer.map(quoted));
  // The `wi` of `wi fi` is finished, and would begin too many other words.
  const prefix = last || plain.length > 2 ? [`${quoted(word)}*`] : [];
  const compounds = plain.length > 2 ? vocabulary.compoundsFrom(word) : [];
  const begun = distinct(extended, prefix, compounds.map(quoted));
  return { word, exact, extended, begun, any: distinct(begun, known.map(quoted)) };
}

/** `seaviews` gives `sea view`, where both are known. */
function splitsOf(word: string, vocabulary: Vocabulary): string[] {
  const splits: string[] = [];
  for (let at = 2; at <= word.length - 2; at++) {
    const head = word.slice(0, at);
    if (!vocabulary.has(head)) continue;
    splits.push(...vocabulary.formsOf(word.slice(at)).map((tail) => `${head} ${tail}`));
  }
  return splits;
}

/** For each word, the known words that it makes with its neighbours: `wi` and `fi` give `wifi`. */
function joinsOf(words: string[], vocabulary: Vocabulary): string[][] {
  const joins = words.map((): string[] => []);
  for (const length of [2, 3]) {
    for (let at = 0; at + length <= words.length; at++) {
      const joined = words.slice(at, at + length).join('');
      // Not every form: `a mar` would give `amo`.
      const singular = folded(joined).replace(/s$/, '');
      const known = vocabulary.formsOf(joined).filter((form) => folded(form).startsWith(singular));
      for (const list of joins.slice(at, at + length)) list.push(...known);
    }
  }
  return joins;
}
