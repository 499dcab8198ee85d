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
    'Mar à porta, música no terraço e a ilha toda à tua espera.',
    'Sea at the door, music on the roof and a whole island waiting.',
  ],
  picture: 'pool1',
  modules: [
    heroSlider([
      {
        label: 'Funchal, Madeira',
        title: ['A ilha é <em>tua</em>', 'The island is <em>yours</em>'],
        text: ['Larga a mochila. O resto começa agora.', 'Drop your bag. The rest starts now.'],
        picture: 'pool1',
        link: { to: 'rooms', text: ['Escolhe o teu quarto', 'Pick your room'] },
      },
      {
        label: ['Lá fora', 'Out there'],
        title: ['Sobe. Salta. <em>Repete.</em>', 'Climb. Jump. <em>Repeat.</em>'],
        text: ['Picos de manhã, ondas à tarde.', 'Peaks in the morning, waves after lunch.'],
        picture: 'cliffs1',
        link: { to: 'outdoors', text: ['Atira-te', 'Dive in'] },
      },
      {
        label: ['No terraço', 'On the roof'],
        title: ['O sol desce, o som <em>sobe</em>', 'Sun down, volume <em>up</em>'],
        text: ['De quinta a domingo, estás na lista.', 'Thursday to Sunday, you’re on the list.'],
        picture: 'sea1',
        link: { to: 'nights', text: ['Vê o cartaz', 'See the line-up'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: ['Isto é o Next', 'This is Next'],
      title: ['Sem <em>cerimónias</em>', 'No <em>fuss</em>'],
      body: [
        [
          'Fazes o check-in no telemóvel, tomas o pequeno-almoço à uma e conheces no elevador a malta com quem vais jantar. Vem sozinho, vem em bando, vem como és.',
          'Check in on your phone, have breakfast at one and meet tonight’s dinner crew in the lift. Come solo, come in a pack, come as you are.',
        ],
      ],
    }),
    imageText({
      label: 'Cowork',
      title: [
        'O melhor fundo para as tuas <em>reuniões</em>',
        'Your best call <em>background</em> yet',
      ],
      text: [
        'E não é virtual. Internet rápida, café a sério e um mergulho entre duas chamadas.',
        'And it’s real. Fast internet, serious coffee and a swim between calls.',
      ],
      picture: 'garden1',
      link: { to: 'work', text: ['Traz o portátil', 'Bring the laptop'] },
    }),
    featuredCards({
      label: ['Em alta', 'Trending'],
      title: ['Começa por <em>aqui</em>', 'Start <em>here</em>'],
      pages: ['loft', 'trinca', 'nights'],
    }),
    cardGrid({
      title: ['As tuas próximas <em>24 horas</em>', 'Your next <em>24 hours</em>'],
      cards: [
        {
          title: ['7h: trilho', '7am: trail'],
          text: ['Custa a acordar. Compensa.', 'The alarm hurts. It’s worth it.'],
          picture: 'garden2',
          link: { to: 'outdoors', text: ['Calça as botas', 'Lace up'] },
        },
        {
          title: ['15h: sesta', '3pm: nap'],
          text: ['Ninguém tem de saber.', 'Nobody needs to know.'],
          picture: 'room1',
          link: { to: 'rooms', text: ['Vê as camas', 'See the beds'] },
        },
        {
          title: ['19h: poncha', '7pm: poncha'],
          text: ['Parece sumo. Não é.', 'Tastes like juice. Isn’t.'],
          picture: 'table2',
          link: { to: 'alto', text: ['Sobe ao bar', 'Head up'] },
        },
        {
          title: ['Amanhã: spa', 'Tomorrow: spa'],
          text: ['Recupera no Savoy Palace.', 'Recover at Savoy Palace.'],
          picture: 'savoy-palace/pool2',
          link: { to: 'savoy-palace/spa', text: ['Tu mereces', 'You’ve earned it'] },
        },
      ],
    }),
    newsletter({
      title: ['Sabe <em>primeiro</em>', 'Hear it <em>first</em>'],
      intro: [
        'Deixa o teu email. Só escrevemos quando vale a pena.',
        'Leave your email. We only write when it’s worth it.',
      ],
    }),
  ],
});
