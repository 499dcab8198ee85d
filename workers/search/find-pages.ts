// Three tries, each only if the one before finds nothing: every word, near spellings, most words.
import type { SearchResults } from '#src/load/search.ts';
import type { Database } from '../runtime/database.ts';
import { indexable } from './excerpt.ts';
import { oneOf, Ranking, type Ranked, type Scope } from './ranking.ts';
import { speller } from './spelling.ts';
import { queryOf, type Query } from './terms.ts';
import type { Vocabulary } from './vocabulary.ts';
import { replaceWords } from './words.ts';

/** With more unknown words than this, a query is in another language or in none. */
const MAX_MISSPELT = 4;

interface Found extends Pick<SearchResults, 'correctedQuery' | 'partial'> {
  ranked: Ranked[];
  /** What an excerpt marks. */
  match: string;
}

const NOTHING: Found = { ranked: [], match: '' };

export function findPages(
  sql: Database['query'],
  vocabulary: Vocabulary,
  request: Scope & { query: string },
): Found {
  const ranking = new Ranking(sql, request);
  let query = queryOf(request.query, vocabulary);
  if (query.terms.length === 0) return NOTHING;
  let ranked = ranking.withEveryTerm(query);
  if (ranked.length > 0) return { ranked, match: marked(query) };
  if (query.onlyStopWords) return NOTHING;

  // A word is not misspelt because only pages of other types have it.
  const anyType = new Ranking(sql, { ...request, contentTypes: [] });
  const unknown = query.terms.filter((term) => !anyType.matches(term)).map(({ word }) => word);
  const correctedQuery = respelt(request.query, unknown, vocabulary);
  if (correctedQuery) {
    query = queryOf(correctedQuery, vocabulary);
    ranked = ranking.withEveryTerm(query);
    if (ranked.length > 0) return { ranked, match: marked(query), correctedQuery };
  }

  // The `c` of `vitamin c` would begin a word on every page.
  const terms = query.terms.map((term) =>
    term.word.length > 2 ? term : { ...term, any: term.extended },
  );
  query = { ...query, terms };
  ranked = ranking.withMostTerms(query);
  if (ranked.length === 0) return NOTHING;
  return { ranked, match: marked(query), ...(correctedQuery && { correctedQuery }), partial: true };
}

function respelt(text: string, unknown: string[], vocabulary: Vocabulary): string | undefined {
  if (unknown.length === 0 || unknown.length > MAX_MISSPELT) return undefined;
  const { isStopWord, singularsOf } = vocabulary.language;
  const nearest = speller(vocabulary.all().filter(({ word }) => !isStopWord(word)));
  const corrections = new Map(
    unknown.map((word) => [word, nearest(word) ?? singularsOf(word).map(nearest).find(Boolean)]),
  );
  if (![...corrections.values()].some(Boolean)) return undefined;
  return replaceWords(indexable(text), (word) => corrections.get(word.toLowerCase()) ?? word);
}

function marked({ terms, pairs }: Query): string {
  return oneOf([...terms.flatMap(({ any }) => any), ...pairs]);
}
