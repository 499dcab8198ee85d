import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('form', {
  noOptions: {
    severity: 'warning',
    pt: 'A pergunta «{caption}» é uma lista sem opções, por isso aparece como caixa de texto. Escreva as opções, uma em cada linha.',
    en: 'The question "{caption}" is a select with no options, so it is shown as a text box. Write its options, one on each line.',
  },
  repeatedName: {
    severity: 'warning',
    pt: 'Há mais do que uma pergunta com o nome «{name}», por isso as respostas são numeradas nas exportações. Dê um nome a cada uma.',
    en: 'More than one question is named "{name}", so their answers are numbered in exports. Give each a name of its own.',
  },
});
