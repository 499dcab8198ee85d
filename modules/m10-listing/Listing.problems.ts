import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('listing', {
  empty: {
    severity: 'warning',
    pt: 'O módulo está oculto, porque não há páginas publicadas deste tipo. Volta a aparecer quando houver.',
    en: 'The module is hidden, because no page of this kind is published. It returns when one is.',
  },
});
