import {
  bookingBar,
  cardGrid,
  featuredCards,
  film,
  heroSlider,
  homePage,
  imageText,
  newsletter,
  praise,
  richText,
} from '#demo/content/builders/index.ts';

export const home = homePage({
  summary: [
    'Entre a falésia e o mar, um hotel com alma de engenho.',
    'Between cliff and sea, a hotel with the soul of a sugar mill.',
  ],
  picture: 'cliffs1',
  modules: [
    heroSlider([
      {
        label: 'Calheta, Madeira',
        title: ['O lado <em>doce</em> da ilha', 'The <em>sweet</em> side of the island'],
        text: [
          'Rocha escura, cobre e o sol mais demorado da Madeira.',
          'Dark rock, copper and the longest light in Madeira.',
        ],
        picture: 'cliffs1',
        loop: film('saccharum/cliffs1'),
        link: { to: 'rooms', text: ['Ver os quartos', 'See the rooms'] },
      },
      {
        label: ['Cana e rum', 'Cane and rum'],
        title: ['Da terra ao <em>copo</em>', 'From soil to <em>glass</em>'],
        text: [
          'Cinco séculos de açúcar, num só trago.',
          'Five centuries of sugar in a single sip.',
        ],
        picture: 'garden1',
        link: { to: 'cane', text: ['Seguir a cana', 'Follow the cane'] },
      },
      {
        label: ['No terraço', 'On the roof'],
        title: ['A hora do <em>âmbar</em>', 'The <em>amber</em> hour'],
        text: [
          'Quando a piscina e o céu ficam da mesma cor.',
          'When pool and sky turn the same colour.',
        ],
        picture: 'pool1',
        link: { to: 'barrica', text: ['Subir ao bar', 'Come up to the bar'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: ['A origem', 'Origins'],
      title: ['Aqui moía-se <em>cana</em>', 'Cane was <em>milled</em> here'],
      body: [
        [
          'Na primavera, a Calheta ainda cheira a melaço. Guardámos desse tempo o ferro, a madeira das pipas e uma certeza: o que é bom apura devagar, em lume brando.',
          'In spring, Calheta still smells of molasses. From those days we have kept the iron, the wood of the casks and one conviction: good things deepen slowly, over a low flame.',
        ],
      ],
    }),
    imageText({
      label: ['O oeste', 'The west'],
      title: ['Onde o dia acaba mais <em>tarde</em>', 'Where the day ends <em>last</em>'],
      text: [
        'Siga a estrada até ao farol da Ponta do Pargo, por fajãs e bananais. Volte com sal na pele; o fogo já estará aceso.',
        'Take the road to the lighthouse at Ponta do Pargo, past coves and banana groves. Come back with salt on your skin; the fire will be lit.',
      ],
      picture: 'sea1',
      link: { to: 'fornalha', text: ['Jantar na Fornalha', 'Dine at Fornalha'] },
    }),
    featuredCards({
      label: ['Seleção', 'Selected'],
      title: ['Reserva da <em>casa</em>', 'House <em>reserve</em>'],
      pages: ['copper-suite', 'fornalha', 'spa'],
    }),
    cardGrid({
      title: ['Mesmo aqui ao <em>lado</em>', 'Close at <em>hand</em>'],
      cards: [
        {
          title: ['O canavial', 'The cane field'],
          text: [
            'Uma manhã nos poios, de podão na mão.',
            'A morning on the terraces, billhook in hand.',
          ],
          picture: 'garden2',
          link: { to: 'harvest', text: ['Ir à apanha', 'Join the harvest'] },
        },
        {
          title: ['A praia', 'The beach'],
          text: [
            'Areia dourada, à porta dos nossos vizinhos.',
            'Golden sand, on our neighbour’s doorstep.',
          ],
          picture: 'calheta-beach/sea1',
          link: { to: 'calheta-beach/beach', text: ['Ver o Calheta Beach', 'See Calheta Beach'] },
        },
      ],
    }),
    praise({
      quotes: [
        [
          'Fomos pelo rum e ficámos pelo pôr do sol.',
          'We went for the rum, and stayed for the sunset.',
        ],
      ],
      awards: [
        ['Melhor bar de hotel', 'Best hotel bar'],
        ['Arquitetura da ilha', 'Island architecture'],
      ],
    }),
    newsletter({
      title: ['Notas de <em>prova</em>', 'Tasting <em>notes</em>'],
      intro: [
        'Escrevemos quando começa a safra e quando se abre uma pipa.',
        'We write when the harvest begins and when a cask is opened.',
      ],
    }),
  ],
});
