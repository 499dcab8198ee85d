import { defineProblems } from '../notices/problem.ts';

export const problems = defineProblems('page', {
  incomplete: {
    severity: 'error',
    pt: 'A página não aparece no site, porque este campo é obrigatório e está vazio. Preencha-o e publique.',
    en: 'The page is not on the site, because this field is required and is empty. Fill it in and publish.',
  },
});
