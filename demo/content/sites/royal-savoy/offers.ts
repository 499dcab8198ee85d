import { offersList } from '#demo/content/builders/listed.ts';

export const offers = offersList(
  {
    summary: [
      'Pequenas atenções para quem volta, e para quem chega.',
      'Small courtesies, for old friends and new.',
    ],
    picture: 'garden1',
  },
  {
    key: 'a-week-by-the-sea',
    name: ['Uma semana junto ao mar', 'A week by the sea'],
    summary: [
      'Sete noites, com a mesma espreguiçadeira à sua espera.',
      'Seven nights, with the same lounger kept for you.',
    ],
    picture: 'sea2',
    text: [
      'Uma semana chega para criar hábitos: o mergulho antes do café, o livro depois do almoço, o cálice ao fim do dia.',
      'A week is long enough to form habits: a swim before coffee, a book after lunch, a small glass at the end of the day.',
    ],
    includes: [
      ['Pequeno-almoço todos os dias', 'Breakfast each day'],
      ['Uma espreguiçadeira reservada', 'A lounger in your name'],
      ['Roupa lavada a meio da semana', 'Laundry in the middle of the week'],
    ],
    code: 'WEEK',
    price: 185,
    nights: 7,
  },
);
