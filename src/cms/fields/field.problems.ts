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
  adjusted: {
    severity: 'warning',
    pt: 'O site usa {used} em vez de {value}. Escreva um número inteiro de {min} a {max}.',
    en: 'The site uses {used} in place of {value}. Enter a whole number from {min} to {max}.',
  },
  unservedPage: {
    severity: 'error',
    pt: '«{name}» não é mostrada aqui, porque não é uma página de nenhum hotel. Escolha outra.',
    en: '"{name}" is not shown here, because it is not a page of any hotel. Pick another.',
  },
  wrongPage: {
    severity: 'error',
    pt: '«{name}» não é mostrada aqui, porque não é uma página do tipo que este campo pede. Escolha outra.',
    en: '"{name}" is not shown here, because it is not the kind of page that this field is for. Pick another.',
  },
  noAltText: {
    severity: 'warning',
    pt: 'Esta imagem não tem texto alternativo, por isso quem não a vê não sabe o que mostra. Descreva-a aqui ou na biblioteca de multimédia, ou ative «Decorative image».',
    en: 'This picture has no alt text, so a guest who cannot see it is not told what it shows. Describe it here or in the media library, or switch on "Decorative image".',
  },
  tooMany: {
    severity: 'error',
    pt: 'Este campo tem {count} itens, mas o limite é {max}. Os restantes não são mostrados: apague-os ou mude-os de sítio.',
    en: 'This field has {count} entries, but its limit is {max}. The rest are not shown: delete them, or move them elsewhere.',
  },
});
