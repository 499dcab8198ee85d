import { defineProblems } from '../notices/problem.ts';

/** Each of these hides a whole module. */
export const problems = defineProblems('module', {
  incomplete: {
    severity: 'error',
    pt: 'Este módulo não é mostrado, porque este campo está vazio ou nada nele pode ser usado. Preencha-o ou apague o módulo.',
    en: 'This module is not shown, because this field is empty or nothing in it can be used. Fill it in, or delete the module.',
  },
  unknown: {
    severity: 'error',
    pt: 'O site não conhece o módulo «{alias}», por isso não o mostra. Apague-o ou peça a um programador que o acrescente.',
    en: 'The site does not know the module "{alias}", so it is not shown. Delete it, or ask a developer to add it.',
  },
  failed: {
    severity: 'error',
    pt: 'Este módulo não é mostrado, porque o seu código falhou. Avise um programador: o registo tem a causa, em «module.hidden».',
    en: 'This module is not shown, because its code failed. Tell a developer: the log has the cause, under "module.hidden".',
  },
});
