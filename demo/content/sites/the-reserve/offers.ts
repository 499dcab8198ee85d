import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: ['Poucas, e pensadas ao pormenor.', 'Few, and considered in every detail.'],
    picture: 'cliffs1',
  },
  {
    key: 'all-arranged',
    name: ['Tudo tratado', 'All arranged'],
    summary: [
      'Três noites em que não precisa de decidir nada.',
      'Three nights in which you need decide nothing.',
    ],
    picture: 'pool1',
    text: [
      'O seu anfitrião telefona uma semana antes e faz três perguntas. A partir daí, cada dia aparece pronto, como o pequeno-almoço.',
      'Your host rings a week ahead and asks three questions. From then on each day arrives ready, like breakfast.',
    ],
    includes: [
      ['Motorista à chegada e à partida', 'A driver when you land and when you leave'],
      ['Um jantar servido na suite', 'One dinner served in your suite'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
    ],
    code: 'ARRANGED',
    price: 690,
    nights: 3,
  },
);
