import { experiencesList } from '#demo/content/builders/listed.ts';

export const treatments = experiencesList(
  {
    key: 'treatments',
    name: ['Tratamentos', 'Treatments'],
    summary: ['Feitos com o que a ilha dá.', 'Made with what the island grows.'],
    picture: 'pool1',
    when: ['Todos os dias, das 10h00 às 19h00', 'Every day, 10am to 7pm'],
    where: ['No spa, piso inferior', 'The spa, lower floor'],
  },
  {
    key: 'muscovado',
    name: ['Mascavado', 'Muscovado'],
    summary: [
      'Açúcar escuro e casca de laranja, dos ombros aos pés.',
      'Dark sugar and orange peel, from shoulders to feet.',
    ],
    picture: 'table2',
    text: [
      'A mistura é feita à sua frente, ainda morna. Sai-se daqui com a pele nova e a cheirar a bolo de mel.',
      'The mixture is made in front of you, and used warm. You leave with new skin, smelling of honey cake.',
    ],
    includes: [
      ['Uma hora no banho turco', 'An hour in the steam room'],
      ['Chá de erva-príncipe', 'Lemongrass tea'],
    ],
    minutes: 45,
    price: 70,
  },
  {
    key: 'warm-cane',
    name: ['Cana quente', 'Warm cane'],
    summary: ['Para as pernas que subiram a serra.', 'For legs that have climbed the mountain.'],
    picture: 'garden1',
    text: [
      'Canas de várias grossuras, aquecidas em óleo, rolam devagar sobre cada músculo. A pressão é a que pedir.',
      'Canes of several sizes, warmed in oil, are rolled slowly over each muscle. The pressure is as firm as you ask.',
    ],
    includes: [
      ['Uma hora no banho turco', 'An hour in the steam room'],
      ['Chá de erva-príncipe', 'Lemongrass tea'],
    ],
    minutes: 75,
    price: 110,
  },
  {
    key: 'resting',
    name: ['Repouso', 'Resting'],
    summary: [
      'Água salgada, pouca luz e nenhum peso.',
      'Salt water, low light and no weight at all.',
    ],
    picture: 'sea2',
    text: [
      'O tanque foi escavado na rocha e está à temperatura do corpo. Acordamo-lo no fim.',
      'The basin is cut into the rock, and kept at the warmth of the body. We will wake you at the end.',
    ],
    includes: [
      ['Roupão e chinelos', 'A robe and slippers'],
      ['Chá de erva-príncipe', 'Lemongrass tea'],
    ],
    minutes: 60,
    price: 55,
  },
);
