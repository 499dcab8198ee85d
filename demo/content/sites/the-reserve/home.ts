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
  summary: ['Um refúgio só de suites, acima da cidade.', 'An all-suite retreat above the city.'],
  picture: 'pool1',
  modules: [
    heroSlider([
      {
        label: 'Funchal, Madeira',
        title: ['Reservado para <em>si</em>', 'Reserved for <em>you</em>'],
        text: [
          'Uma porta discreta. Depois, só o horizonte.',
          'A discreet door. Then only the horizon.',
        ],
        picture: 'pool1',
        link: { to: 'rooms', text: ['As suites', 'The suites'] },
      },
      {
        label: ['O anfitrião', 'Your host'],
        title: ['Antes de <em>pedir</em>', 'Before you <em>ask</em>'],
        text: ['Uma pessoa, atenta a tudo.', 'One person, attentive to everything.'],
        picture: 'room1',
        link: { to: 'host', text: ['O serviço', 'The service'] },
      },
      {
        label: ['Momentos', 'Moments'],
        title: ['A ilha, a <em>sós</em>', 'The island, <em>alone</em>'],
        text: [
          'Os mesmos lugares, à hora em que não há ninguém.',
          'The same places, at the hour when no one is there.',
        ],
        picture: 'cliffs1',
        link: { to: 'moments', text: ['Os momentos', 'The moments'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: 'The Reserve',
      title: ['O luxo do que <em>falta</em>', 'The luxury of what is <em>missing</em>'],
      body: [
        [
          'Não há balcão de receção. Não há hora para o pequeno-almoço. Não há nada para assinar. Há espaço, luz e alguém por perto, quando quiser.',
          'There is no front desk. There is no hour for breakfast. There is nothing to sign. There is space, and light, and someone near when you wish.',
        ],
      ],
    }),
    imageText({
      label: ['O terraço', 'The terrace'],
      title: ['Mais céu do que <em>chão</em>', 'More sky than <em>ground</em>'],
      text: [
        'Uma piscina, algumas oliveiras, mais espreguiçadeiras do que hóspedes. A cidade ouve-se ao longe, se estiver à escuta.',
        'One pool, a few olive trees, more loungers than guests. You can hear the city far below, if you listen for it.',
      ],
      picture: 'garden1',
      side: 'right',
      link: { to: 'nuvem', text: ['Almoçar aqui', 'Lunch here'] },
    }),
    featuredCards({
      title: ['Três <em>razões</em>', 'Three <em>reasons</em>'],
      pages: ['horizon-suite', 'doze', 'at-sea'],
    }),
    cardGrid({
      title: ['Também <em>seu</em>', 'Also <em>yours</em>'],
      cards: [
        {
          title: ['O spa do Palace', 'The Palace spa'],
          text: ['Por elevador privado, antes de abrir.', 'By private lift, before it opens.'],
          picture: 'savoy-palace/pool2',
          link: { to: 'savoy-palace/spa', text: ['O spa', 'The spa'] },
        },
        {
          title: ['O cais do Royal', 'The Royal jetty'],
          text: ['Um lugar junto à água, sempre guardado.', 'A place by the water, always kept.'],
          picture: 'royal-savoy/sea1',
          link: { to: 'royal-savoy/seaside', text: ['O cais', 'The jetty'] },
        },
      ],
    }),
    newsletter({
      title: ['Raramente <em>escrevemos</em>', 'We seldom <em>write</em>'],
      intro: ['Duas cartas por ano. Nada mais.', 'Two letters a year. Nothing more.'],
    }),
  ],
});
