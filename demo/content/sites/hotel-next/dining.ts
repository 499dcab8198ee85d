import { diningList } from '#demo/content/builders/index.ts';

export const dining = diningList({
  name: ['Comer e beber', 'Eat and drink'],
  summary: ['Pede tudo. Partilha, se quiseres.', 'Order everything. Sharing optional.'],
  picture: 'garden1',
  restaurants: [
    {
      key: 'trinca',
      name: 'Trinca',
      cuisine: ['Comida de rua', 'Street food'],
      picture: 'table1',
      open: ['lunch', 'dinner'],
      dress: 'casual',
      summary: ['Come com as mãos. Nós também comemos.', 'Eat with your hands. We do.'],
      text: [
        'Tacos de peixe-espada, hambúrguer em bolo do caco e milho frito com picante. Se acordaste agora, também há ovos.',
        'Scabbardfish tacos, burgers in bolo do caco and fried maize with hot sauce. Just woken up? We do eggs too.',
      ],
    },
    {
      key: 'alto',
      name: 'Alto',
      cuisine: 'Cocktails',
      picture: 'table2',
      open: ['bar'],
      dress: 'casual',
      summary: ['Último andar, primeira rodada.', 'Top floor, first round.'],
      text: [
        'Poncha de tangerina, cerveja da ilha e cocktails sem álcool que sabem mesmo a alguma coisa. Chega antes do pôr do sol.',
        'Tangerine poncha, island beer and alcohol-free cocktails that actually taste of something. Get here before sunset.',
      ],
    },
  ],
});
