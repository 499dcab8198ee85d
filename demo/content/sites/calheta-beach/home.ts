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
    'Férias em família, com a praia mesmo à porta.',
    'Family holidays with the beach right outside.',
  ],
  picture: 'sea2',
  modules: [
    heroSlider([
      {
        label: 'Calheta, Madeira',
        title: ['Aqui é sempre <em>verão</em>', 'It is always <em>summer</em> here'],
        text: [
          'Areia dourada, mar calmo e dias que não acabam.',
          'Golden sand, calm water and days that go on and on.',
        ],
        picture: 'sea2',
        link: { to: 'beach', text: ['Vamos à praia', 'Come to the beach'] },
      },
      {
        label: ['Famílias', 'Families'],
        title: ['Só mais um <em>mergulho</em>', 'Just one more <em>swim</em>'],
        text: [
          'Eles fazem amigos. Os pais acabam o livro.',
          'They make friends. You finish your book.',
        ],
        picture: 'pool1',
        link: { to: 'families', text: ['Ver as atividades', 'See what’s on'] },
      },
      {
        label: ['Quartos', 'Rooms'],
        title: ['Cabem cá <em>todos</em>', 'Room for <em>everyone</em>'],
        text: [
          'Os avós, os primos e o crocodilo insuflável.',
          'Grandparents, cousins and the inflatable crocodile.',
        ],
        picture: 'room1',
        link: { to: 'rooms', text: ['Escolher o quarto', 'Pick your room'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: ['Olá', 'Hello'],
      title: ['Férias das <em>simples</em>', 'Holidays made <em>simple</em>'],
      body: [
        [
          'Do pequeno-almoço à toalha são quarenta passos, ou sessenta com pernas pequenas. Nós temos os baldes, os berços e os gelados. Só precisa de trazer a família.',
          'It is forty steps from breakfast to your towel, or sixty on little legs. We have the buckets, the cots and the ice cream. All you need to bring is the family.',
        ],
      ],
    }),
    imageText({
      label: ['Na marina', 'From the marina'],
      title: ['Golfinhos à <em>vista</em>', 'Dolphins <em>ahoy</em>'],
      text: [
        'O barco sai mesmo aqui ao lado e há coletes de todos os tamanhos. Quem vir a primeira barbatana escolhe a sobremesa.',
        'The boat leaves from next door, with life jackets in every size. Whoever spots the first fin chooses pudding.',
      ],
      picture: 'cliffs1',
      link: { to: 'dolphins', text: ['Subir a bordo', 'Climb aboard'] },
    }),
    featuredCards({
      title: ['Os preferidos da <em>família</em>', 'Family <em>favourites</em>'],
      pages: ['family-suite', 'mare-baixa', 'kids-club'],
    }),
    cardGrid({
      title: ['Um dia em <em>cheio</em>', 'One <em>big</em> day'],
      cards: [
        {
          title: ['Castelos', 'Sandcastles'],
          text: ['As obras começam às dez.', 'Building starts at ten.'],
          picture: 'sea1',
          link: { to: 'beach', text: ['Ver a praia', 'See the beach'] },
        },
        {
          title: ['Caça ao tesouro', 'Treasure hunt'],
          text: ['O mapa está escondido no jardim.', 'The map is hidden in the garden.'],
          picture: 'garden1',
          link: { to: 'kids-club', text: ['Ver o clube', 'See the club'] },
        },
        {
          title: ['Gelados', 'Ice cream'],
          text: ['De banana, claro. Ou de maracujá.', 'Banana, of course. Or passion fruit.'],
          picture: 'table2',
          link: { to: 'barraquinha', text: ['Ver os sabores', 'See the flavours'] },
        },
        {
          title: ['Folga dos pais', 'Parents’ hour off'],
          text: ['O spa do Saccharum é já ali.', 'The Saccharum spa is just along the front.'],
          picture: 'saccharum/pool2',
          link: { to: 'saccharum/spa', text: ['Ver o spa', 'See the spa'] },
        },
      ],
    }),
    newsletter({
      title: ['Postais da <em>praia</em>', 'Postcards from the <em>beach</em>'],
      intro: [
        'Ideias frescas, a tempo das férias escolares.',
        'Fresh ideas, in time for the school holidays.',
      ],
    }),
  ],
});
