import { defineProblems } from '#src/notices/problem.ts';

export const problems = defineProblems('offer', {
  ended: {
    severity: 'warning',
    pt: 'Esta oferta terminou em {last}, mas os hóspedes veem-na enquanto estiver publicada. Anule a publicação ou altere a data.',
    en: 'This offer ended on {last}, but guests see it for as long as it is published. Unpublish it, or change the date.',
  },
  reversed: {
    severity: 'warning',
    pt: 'Este período termina em {last}, antes de começar, em {first}. Corrija uma das datas.',
    en: 'This period ends on {last}, before it begins on {first}. Correct one of the dates.',
  },
  tooFewNights: {
    severity: 'warning',
    pt: 'Ninguém pode reservar esta oferta: a estadia mínima é de {minNights} noites, e o período só tem mais {nights}. Reduza o mínimo, adie a última noite ou anule a publicação.',
    en: 'Nobody can book this offer: its minimum stay is {minNights} nights, and its period has only {nights} left. Lower the minimum, move the last night, or unpublish it.',
  },
});
