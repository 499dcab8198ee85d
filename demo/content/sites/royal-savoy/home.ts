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
    'Um clássico do Funchal, com escada própria para o mar.',
    'A Funchal classic, with its own steps to the sea.',
  ],
  picture: 'sea1',
  modules: [
    heroSlider([
      {
        label: 'Funchal, Madeira',
        title: ['O mar por <em>vizinho</em>', 'The sea for a <em>neighbour</em>'],
        text: [
          'Tão perto da água que se adormece com a maré.',
          'So near the water that the tide sends you to sleep.',
        ],
        picture: 'sea1',
        link: { to: 'rooms', text: ['Escolher um quarto', 'Choose a room'] },
      },
      {
        label: ['Banhos de mar', 'Sea bathing'],
        title: ['Um mergulho antes do <em>café</em>', 'A dip before <em>breakfast</em>'],
        text: [
          'Duas piscinas, um cais e o oceano inteiro.',
          'Two pools, one jetty and the entire ocean.',
        ],
        picture: 'pool1',
        link: { to: 'seaside', text: ['Descer ao cais', 'Go down to the jetty'] },
      },
      {
        label: ['A casa', 'The house'],
        title: ['Bons hábitos, bem <em>guardados</em>', 'Good habits, well <em>kept</em>'],
        text: ['Há coisas que não precisam de mudar.', 'Some things have no need to change.'],
        picture: 'garden1',
        link: { to: 'house', text: ['Conhecer a casa', 'Meet the house'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: ['Boas-vindas', 'Welcome'],
      title: ['O seu lugar do <em>costume</em>', 'Your <em>usual</em> place'],
      body: [
        [
          'Muitos dos nossos hóspedes pedem o mesmo quarto, ano após ano, e a mesma espreguiçadeira também. Compreendemos perfeitamente. O latão está polido, o jornal está dobrado e o mar continua onde o deixou.',
          'Many of our guests ask for the same room year after year, and the same deckchair too. We quite understand. The brass is polished, the newspaper is folded and the sea is just where you left it.',
        ],
      ],
    }),
    imageText({
      label: ['O passeio', 'The promenade'],
      title: ['Sempre junto à <em>costa</em>', 'Always along the <em>shore</em>'],
      text: [
        'Para nascente, o porto e a cidade velha. Para poente, as falésias e os barcos de Câmara de Lobos. Em qualquer dos casos, regressa a tempo do chá.',
        'To the east, the harbour and the old town. To the west, the cliffs and the boats of Câmara de Lobos. Either way, you will be back in time for tea.',
      ],
      picture: 'cliffs1',
      side: 'right',
      link: { to: 'contact', text: ['Pedir um roteiro', 'Ask for a route'] },
    }),
    featuredCards({
      label: ['Recomendamos', 'May we suggest'],
      title: ['Os preferidos de <em>sempre</em>', 'Old <em>favourites</em>'],
      pages: ['admiral-suite', 'sextante', 'seaside'],
    }),
    cardGrid({
      title: ['Pequenos <em>rituais</em>', 'Small <em>rituals</em>'],
      cards: [
        {
          title: ['Madeira às seis', 'Madeira at six'],
          text: [
            'Um cálice de Sercial quando toca o sino.',
            'A glass of Sercial when the bell rings.',
          ],
          picture: 'table2',
          link: { to: 'wine', text: ['Provar os quatro', 'Taste all four'] },
        },
        {
          title: ['A volta ao jardim', 'A turn in the garden'],
          text: [
            'Palmeiras, hibiscos e um banco à sombra.',
            'Palms, hibiscus and a bench in the shade.',
          ],
          picture: 'garden2',
          link: { to: 'garden', text: ['Passear', 'Take a stroll'] },
        },
        {
          title: ['Tarde no spa', 'An afternoon at the spa'],
          text: ['O Savoy Palace fica a dois passos.', 'Savoy Palace is a short walk away.'],
          picture: 'savoy-palace/pool2',
          link: { to: 'savoy-palace/spa', text: ['Ver o spa', 'See the spa'] },
        },
      ],
    }),
    newsletter({
      title: ['Diário de <em>bordo</em>', 'The ship’s <em>log</em>'],
      intro: [
        'Notícias da casa e do mar, de tempos a tempos.',
        'News of the house and the sea, from time to time.',
      ],
    }),
  ],
});
