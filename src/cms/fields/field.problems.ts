import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('field', {
  unusable: {
    severity: 'error',
    pt: 'Este valor não pode ser usado e não é mostrado. Introduza-o de novo. (Pormenor técnico: {detail})',
    en: 'This value cannot be used, and is not shown. Enter it again. (Technical detail: {detail})',
  },
  blockIncomplete: {
    severity: 'error',
    pt: 'Este bloco não é mostrado, porque lhe falta este campo. Preencha-o ou apague o bloco.',
    en: 'This block is not shown, because it needs this field. Fill it in, or delete the block.',
  },
  wrongBlock: {
    severity: 'error',
    pt: 'Um bloco do tipo «{found}» não pode ser mostrado aqui. Substitua-o por um bloco «{wanted}».',
    en: 'A block of the type "{found}" cannot be shown here. Replace it with a "{wanted}" block.',
  },
  tooMany: {
    severity: 'error',
    pt: 'Este campo tem {count} itens, mas o limite é {max}. Os restantes não são mostrados: apague-os ou mude-os de sítio.',
    en: 'This field has {count} entries, but its limit is {max}. The rest are not shown: delete them, or move them elsewhere.',
  },
});
