import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('location', {
  nowhere: {
    severity: 'warning',
    pt: 'Este módulo não tem morada nem direções. Escreva a morada aqui, ou na raiz do hotel.',
    en: 'This module shows no address and no directions. Type the address here, or on the hotel’s root.',
  },
});
