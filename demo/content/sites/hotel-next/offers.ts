import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: [
      'Gasta menos na cama e mais na ilha.',
      'Spend less on the bed, and more on the island.',
    ],
    picture: 'cliffs1',
  },
  {
    key: 'two-weeks-remote',
    name: ['Quinze dias remotos', 'Two weeks remote'],
    summary: ['O mesmo emprego, com muito melhor vista.', 'The same job, with a far better view.'],
    picture: 'room2',
    text: [
      'Traz o portátil e fica duas semanas. Fechas a última reunião às seis e às seis e cinco estás dentro de água.',
      'Bring the laptop and stay a fortnight. Leave your last call at six, and be in the water by five past.',
    ],
    includes: [
      ['Uma secretária só tua', 'A desk of your own'],
      ['Café sem limite', 'All the coffee you can drink'],
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
    ],
    code: 'REMOTE',
    price: 79.5,
    nights: 14,
  },
);
