import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: [
      'Boas razões para reservar diretamente connosco.',
      'Good reasons to book with us directly.',
    ],
    picture: 'sea2',
  },
  {
    key: 'stay-longer',
    name: ['Fique mais tempo', 'Stay longer'],
    summary: ['Quatro noites pelo preço de três.', 'Four nights for the price of three.'],
    picture: 'pool1',
    text: [
      'Ao terceiro dia já se sabe o nome do barman e a melhor hora da piscina. Seria pena partir nessa altura, por isso a quarta noite fica por nossa conta.',
      'By the third day you know the barman’s name and the best hour for the pool. It would be a pity to leave just then, so the fourth night is on us.',
    ],
    includes: [
      ['A quarta noite, oferecida', 'The fourth night, with our compliments'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
      ['Uma garrafa de Madeira à chegada', 'A bottle of Madeira on arrival'],
      ['O quarto até às 16h00, no dia da partida', 'Your room until 4pm on the day you leave'],
    ],
    code: 'LONGER',
    price: 240,
    nights: 4,
  },
  {
    key: 'for-two',
    name: ['Dias a dois', 'Days for two'],
    summary: [
      'Flores no quarto e um jantar à luz das velas.',
      'Flowers in the room, and dinner by candlelight.',
    ],
    picture: 'table2',
    text: [
      'Não é preciso haver aniversário. Tratamos das flores, da mesa e do pequeno-almoço na varanda; a conversa fica convosco.',
      'It need not be an anniversary. We see to the flowers, the table and breakfast on the balcony, and leave the conversation to you.',
    ],
    includes: [
      ['Um jantar de quatro pratos', 'One dinner of four courses'],
      ['Flores da ilha', 'Flowers from the island'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
    ],
    code: 'FORTWO',
    price: 345,
    nights: 2,
  },
  {
    key: 'book-early',
    name: ['Reserve cedo', 'Book early'],
    summary: ['Menos 20% para quem gosta de planear.', 'A fifth off, for those who like to plan.'],
    picture: 'room2',
    text: [
      'Escolha as datas com dois meses de antecedência e fique com a melhor vista pelo melhor preço. A espera faz parte das férias.',
      'Choose your dates two months ahead, and have the best view at the best price. Looking forward is part of the holiday.',
    ],
    includes: [
      ['20% de desconto em qualquer quarto', '20% off any room'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
    ],
    code: 'EARLY',
  },
);
