// For editors alone, so they are not labels: no language file or override needs them.
import type { Locale } from '#src/sites/site.ts';

const WORDS = {
  pt: {
    language: 'pt',
    heading: 'A corrigir nesta página',
    error: 'Erro',
    warning: 'Aviso',
    place: 'Ver o lugar',
    mend: 'Corrigir no Umbraco',
    hidden: 'Os hóspedes não veem este módulo',
  },
  en: {
    language: 'en',
    heading: 'To mend on this page',
    error: 'Error',
    warning: 'Warning',
    place: 'See its place',
    mend: 'Mend in Umbraco',
    hidden: 'Guests do not see this module',
  },
} as const;

export function wordsFor({ code }: Locale): (typeof WORDS)['pt' | 'en'] {
  return WORDS[code === 'pt' ? 'pt' : 'en'];
}
