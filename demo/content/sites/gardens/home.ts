import {
  bookingBar,
  cardGrid,
  featuredCards,
  heroSlider,
  homePage,
  imageText,
  newsletter,
  richText,
} from '#demo/content/builders/index.ts';

export const home = homePage({
  summary: [
    'Sombra, pássaros e dias sem planos, só para adultos.',
    'Shade, birdsong and unplanned days, for adults only.',
  ],
  picture: 'garden1',
  modules: [
    heroSlider([
      {
        label: 'Funchal, Madeira',
        title: ['Devagar, entre <em>folhas</em>', 'Slowly, among <em>leaves</em>'],
        text: [
          'Um hotel para adultos, ao ritmo do que cresce.',
          'A hotel for adults, at the pace of growing things.',
        ],
        picture: 'garden1',
        link: { to: 'garden', text: ['Entrar no jardim', 'Step into the garden'] },
      },
      {
        label: ['Dias lentos', 'Slow days'],
        title: ['Nada para <em>fazer</em>', 'Nothing to <em>do</em>'],
        text: ['E o dia inteiro para o fazer bem.', 'And all day to do it well.'],
        picture: 'pool1',
        link: { to: 'slow-days', text: ['Abrandar', 'Slow down'] },
      },
      {
        label: ['Quartos', 'Rooms'],
        title: ['Dormir de janela <em>aberta</em>', 'Sleep with the window <em>open</em>'],
        text: [
          'À noite, cheira a jasmim e a terra regada.',
          'The nights smell of jasmine and watered earth.',
        ],
        picture: 'room1',
        link: { to: 'rooms', text: ['Ver os quartos', 'See the rooms'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: ['Respire', 'Breathe'],
      title: ['O jardim chegou <em>primeiro</em>', 'The garden came <em>first</em>'],
      body: [
        [
          'Construímos à volta das árvores, e por isso nenhum caminho vai a direito. Demora-se um pouco mais a chegar a todo o lado. Ao segundo dia, vai perceber que a ideia era essa.',
          'We built around the trees, so none of the paths runs straight. It takes a little longer to get anywhere. By the second day, you will see that this was the idea.',
        ],
      ],
    }),
    imageText({
      label: ['A horta', 'The kitchen garden'],
      title: ['Colhido esta <em>manhã</em>', 'Picked this <em>morning</em>'],
      text: [
        'Abacates, anonas, tomate-inglês e trinta ervas de cheiro. A ementa escreve-se depois de darmos a volta aos canteiros.',
        'Avocados, custard apples, tamarillos and thirty kinds of herb. The menu is written once we have walked the beds.',
      ],
      picture: 'garden2',
      side: 'right',
      link: { to: 'dining', text: ['Vir para a mesa', 'Come to the table'] },
    }),
    featuredCards({
      title: ['Lugares à <em>sombra</em>', 'Places in the <em>shade</em>'],
      pages: ['canopy-suite', 'estufa', 'yoga'],
    }),
    cardGrid({
      title: ['Se lhe apetecer <em>sair</em>', 'Should you feel like <em>wandering</em>'],
      cards: [
        {
          title: ['Até à floresta', 'To the forest'],
          text: [
            'Uma levada, com os guias do Savoy Palace.',
            'A levada, with the guides from Savoy Palace.',
          ],
          picture: 'cliffs1',
          link: { to: 'savoy-palace/levadas', text: ['Ver as levadas', 'See the walks'] },
        },
        {
          title: ['Até ao mar', 'To the sea'],
          text: [
            'Sempre a descer, até ao cais do Royal Savoy.',
            'Downhill all the way to the Royal Savoy jetty.',
          ],
          picture: 'sea1',
          link: { to: 'royal-savoy/seaside', text: ['Ver o cais', 'See the jetty'] },
        },
        {
          title: ['Até ao alpendre', 'To the veranda'],
          text: ['Vinte passos. Também conta.', 'Twenty paces. It still counts.'],
          picture: 'table2',
          link: { to: 'lucia-lima', text: ['Tomar um chá', 'Have some tea'] },
        },
      ],
    }),
    newsletter({
      title: ['O que está em <em>flor</em>', 'What is in <em>flower</em>'],
      intro: [
        'Uma nota dos jardineiros, a cada mudança de estação.',
        'A note from the gardeners at each turn of the season.',
      ],
    }),
  ],
});
