// Snowball's stemmer knows few irregular plurals, and needs accents that guests leave out.
import { stemmer } from '@orama/stemmers/portuguese';
import { folded } from './words.ts';

/** Without accents an ending may have several singulars: hotéis, fáceis and jóqueis all end in -eis. */
const PLURALS: [ending: RegExp, singulars: string[]][] = [
  [/[oa]es$/, ['ao']],
  [/eis$/, ['el', 'il']],
  [/([aou])is$/, ['$1l']],
  [/([^aeou])is$/, ['$1il']],
  [/ns$/, ['m']],
  [/([rsz])es$/, ['$1']],
  [/(..)s$/, ['$1']],
];
/** The rules would take mães for the plural of mão, and cais for that of cal. */
const REGULAR = new Set(['maes', 'pais', 'cais', 'mais', 'seis', 'leis', 'reis', 'dois', 'bois']);

const ACCENTS: [RegExp, string][] = [
  [/cao$/, 'ção'],
  [/ao$/, 'ão'],
  [/avel$/, 'ável'],
  [/ivel$/, 'ível'],
  [/ancia$/, 'ância'],
  [/encia$/, 'ência'],
];

/** Those that the word could have if it is a plural, without accents. */
export function portugueseSingulars(typed: string): string[] {
  const word = folded(typed);
  return (REGULAR.has(word) ? PLURALS.slice(-1) : PLURALS).flatMap(([ending, forms]) =>
    ending.test(word) ? forms.map((form) => word.replace(ending, form)) : [],
  );
}

/** The same with or without accents. */
export function portugueseStems(word: string): string[] {
  return [folded(word), ...portugueseSingulars(word)].map((form) => {
    const stem = stemmer(ACCENTS.reduce((text, rule) => text.replace(...rule), form));
    // Two letters say too little: cão would be a form of cá.
    return stem.length > 2 ? stem : form;
  });
}
