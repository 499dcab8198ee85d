// What search knows of each language. Raise INDEX_VERSION with any change to the stems.
import { stemmer as dutch } from '@orama/stemmers/dutch';
import { stemmer as english } from '@orama/stemmers/english';
import { stemmer as french } from '@orama/stemmers/french';
import { stemmer as german } from '@orama/stemmers/german';
import { stemmer as italian } from '@orama/stemmers/italian';
import { stemmer as spanish } from '@orama/stemmers/spanish';
import { stopwords as nl } from '@orama/stopwords/dutch';
import { stopwords as en } from '@orama/stopwords/english';
import { stopwords as fr } from '@orama/stopwords/french';
import { stopwords as de } from '@orama/stopwords/german';
import { stopwords as it } from '@orama/stopwords/italian';
import { stopwords as pt } from '@orama/stopwords/portuguese';
import { stopwords as es } from '@orama/stopwords/spanish';
import { portugueseSingulars, portugueseStems } from './portuguese.ts';
import { folded, partsOf } from './words.ts';

export interface Language {
  /** Two words are forms of each other when they share a stem. */
  stemsOf: (word: string) => string[];
  /** Guesses, for a misspelt plural of a word that pages have only in the singular. */
  singularsOf: (word: string) => string[];
  isStopWord: (word: string) => boolean;
}

/** Words that ask, and that the lists of stop words lack. */
const ASKING = {
  en: 'a please want need like looking get got find tell know much many available allowed',
  pt: `é onde aonde quanto quanta quantos quantas quais porque porquê uns umas algum alguma alguns
    algumas posso pode podem podemos possível quero queria gostaria preciso procuro saber existe
    existem têm ter ser fica ficam favor pra d`,
};

const IRREGULAR_ENGLISH = new Map([
  ['children', 'child'],
  ['childrens', 'child'],
  ['people', 'person'],
  ['men', 'man'],
  ['women', 'woman'],
  ['feet', 'foot'],
  ['teeth', 'tooth'],
  ['knives', 'knife'],
  ['wives', 'wife'],
  ['shelves', 'shelf'],
  ['halves', 'half'],
  ['buses', 'bus'],
]);

function englishStems(word: string): string[] {
  const plain = folded(word);
  return [english(plain), english(IRREGULAR_ENGLISH.get(plain) ?? plain)];
}

/** Guests may leave out the accents that a stemmer expects. */
const eitherWay = (stem: (word: string) => string) => (word: string) => [
  stem(partsOf(word).join('')),
  stem(folded(word)),
];

/** Snowball takes the plural `camere` for a verb. */
const italianStems = (word: string): string[] => [
  italian(word),
  word.replace(/(...)[aeio]$/, '$1'),
];

function language(stems: Language['stemsOf'], stopWords: string[], asking = ''): Language {
  let stops: Set<string> | undefined;
  return {
    stemsOf: (word) => [...new Set([word, ...stems(word)].map(folded))].filter(Boolean),
    singularsOf: (word) => [word.replace(/s$/, '')],
    isStopWord(word) {
      // Made at first use, not when the Worker starts. `what's` also gives `whats` and `s`.
      stops ??= new Set(
        [...stopWords.flatMap((stop) => [stop, ...partsOf(stop)]), ...partsOf(asking)].map(folded),
      );
      return stops.has(folded(word));
    },
  };
}

const LANGUAGES = new Map([
  ['pt', { ...language(portugueseStems, pt, ASKING.pt), singularsOf: portugueseSingulars }],
  ['en', language(englishStems, en, ASKING.en)],
  ['es', language(eitherWay(spanish), es)],
  ['fr', language(eitherWay(french), fr)],
  ['de', language(eitherWay(german), de)],
  ['it', language(italianStems, it)],
  ['nl', language(eitherWay(dutch), nl)],
]);
const ANY_OTHER = language(() => [], []);

export function languageOf(culture: string): Language {
  return LANGUAGES.get(culture.toLowerCase().replace(/-.*/, '')) ?? ANY_OTHER;
}
