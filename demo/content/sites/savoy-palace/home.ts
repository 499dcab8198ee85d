import {
  bookingBar,
  cardGrid,
  featuredCards,
  heroSlider,
  homePage,
  imageText,
  newsletter,
  praise,
  richText,
} from '#demo/content/builders/index.ts';

export const home = homePage({
  summary: [
    'Salões luminosos, jardins suspensos e a baía do Funchal aos seus pés.',
    'Luminous salons, hanging gardens and Funchal Bay at your feet.',
  ],
  picture: 'sea1',
  modules: [
    heroSlider([
      {
        label: 'Funchal, Madeira',
        title: ['Um palácio sobre o <em>Atlântico</em>', 'A palace above the <em>Atlantic</em>'],
        text: [
          'A cidade de um lado, o oceano do outro e todo o tempo do mundo.',
          'The city on one side, the ocean on the other, and all the time in the world.',
        ],
        picture: 'sea2',
        link: { to: 'rooms', text: ['Ver quartos e suites', 'See rooms and suites'] },
      },
      {
        label: 'Spa',
        title: ['A água, a luz, o <em>silêncio</em>', 'Water, light and <em>silence</em>'],
        text: ['Um piso inteiro dedicado ao descanso.', 'An entire floor given over to rest.'],
        picture: 'pool1',
        link: { to: 'spa', text: ['Conhecer o spa', 'Discover the spa'] },
      },
      {
        label: ['Celebrações', 'Celebrations'],
        title: ['Para os dias que <em>ficam</em>', 'For days that <em>stay with you</em>'],
        text: [
          'Salões e jardins à altura da ocasião.',
          'Ballrooms and gardens equal to the occasion.',
        ],
        picture: 'garden1',
        link: { to: 'events', text: ['Planear um evento', 'Plan an event'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: ['Boas-vindas', 'Welcome'],
      title: ['A arte de <em>receber</em>', 'The art of <em>welcome</em>'],
      body: [
        [
          'Há hotéis onde se fica e hotéis aonde se regressa. No Savoy Palace, as varandas seguem a curva da baía, o bordado da ilha inspira cada salão e alguém se lembra sempre de como gosta do seu café.',
          'There are hotels one stays at and hotels one returns to. At Savoy Palace the balconies follow the curve of the bay, the island’s embroidery runs through every salon, and someone always remembers how you take your coffee.',
        ],
      ],
    }),
    imageText({
      label: ['A ilha', 'The island'],
      title: ['A Madeira começa à <em>porta</em>', 'Madeira begins at the <em>door</em>'],
      text: [
        'Dez minutos a pé até à Sé, meia hora de estrada até à floresta. O nosso concierge conhece os caminhos, as marés e a melhor hora para cada miradouro.',
        'Ten minutes on foot to the cathedral, half an hour by road to the forest. Our concierge knows the paths, the tides and the best hour for every viewpoint.',
      ],
      picture: 'cliffs1',
      link: { to: 'experiences', text: ['Ver experiências', 'See experiences'] },
    }),
    featuredCards({
      label: ['Em destaque', 'Highlights'],
      title: ['O melhor da <em>casa</em>', 'The best of the <em>house</em>'],
      pages: ['ocean-suite', 'meridiano', 'spa'],
    }),
    praise({
      quotes: [
        [
          'Viemos por três noites e, ao pequeno-almoço, pedimos para ficar dez.',
          'We came for three nights, and asked at breakfast to stay for ten.',
        ],
        [
          'A melhor varanda entre Lisboa e as Américas.',
          'The finest balcony between Lisbon and the Americas.',
        ],
      ],
      awards: [
        ['Hotel do ano', 'Hotel of the year'],
        ['Melhor spa da ilha', 'Best spa on the island'],
        ['Melhor pequeno-almoço', 'Best breakfast'],
        ['Jardim do ano', 'Garden of the year'],
      ],
    }),
    cardGrid({
      label: ['Um dia no Palace', 'A day at the Palace'],
      title: ['De manhã à <em>noite</em>', 'From morning to <em>night</em>'],
      cards: [
        {
          title: ['Manhã na levada', 'A levada morning'],
          text: [
            'Siga a água pela floresta, com guia e cesto de piquenique.',
            'Follow the water through the forest, with a guide and a hamper.',
          ],
          picture: 'garden2',
          link: { to: 'levadas', text: ['Escolher um percurso', 'Choose a walk'] },
        },
        {
          title: ['Chá às quatro', 'Tea at four'],
          text: [
            'Bolo de mel, scones mornos e um piano ao fundo.',
            'Honey cake, warm scones and a piano somewhere near.',
          ],
          picture: 'table2',
          link: { to: 'camelia', text: ['Conhecer o salão', 'Visit the salon'] },
        },
        {
          title: ['Poente na Calheta', 'Sunset in Calheta'],
          text: [
            'Uma prova de rum no Saccharum, o nosso hotel a oeste.',
            'A rum tasting at Saccharum, our sister hotel to the west.',
          ],
          picture: 'saccharum/sea1',
          link: { to: 'saccharum/home', text: ['Visitar o Saccharum', 'Visit Saccharum'] },
        },
      ],
    }),
    newsletter({
      title: ['Cartas do <em>Palace</em>', 'Letters from the <em>Palace</em>'],
      intro: [
        'Uma por estação, com o que há de novo na casa e na ilha.',
        'One each season, with news of the house and the island.',
      ],
    }),
  ],
});
