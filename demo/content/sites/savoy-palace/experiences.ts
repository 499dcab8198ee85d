import {
  contentPage,
  featuredCards,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

const levadas = contentPage({
  key: 'levadas',
  name: ['Levadas', 'Levada walks'],
  title: ['Siga a <em>água</em>', 'Follow the <em>water</em>'],
  summary: [
    'Caminhadas guiadas pelos canais que atravessam a Laurissilva.',
    'Guided walks along the channels that cross the laurel forest.',
  ],
  picture: 'garden2',
  modules: [
    richText({
      title: ['Caminhos com <em>séculos</em>', 'Paths laid over <em>centuries</em>'],
      body: [
        [
          'As levadas foram abertas à mão para trazer a chuva do norte aos campos do sul. Ao lado de cada uma corre um caminho estreito e quase plano, por entre tis, loureiros e fetos.',
          'The levadas were cut by hand to bring the rain of the north to the fields of the south. Beside each runs a narrow, almost level path among laurels and ferns.',
        ],
        { picture: 'cliffs1' },
        {
          quote: [
            'Na levada ninguém tem pressa. É a água que marca o passo.',
            'Nobody hurries on a levada. The water sets the pace.',
          ],
        },
        { subheading: ['O que levamos por si', 'What we bring for you'] },
        {
          list: [
            ['Bastões, lanterna e impermeável', 'Poles, a torch and a waterproof'],
            [
              'Piquenique do [Salão Camélia](camelia)',
              'A picnic from the [Camellia Salon](camelia)',
            ],
            ['Transporte de ida e volta', 'A car there and back'],
          ],
        },
        [
          'Se preferir os percursos do oeste, passe uma noite no [Saccharum](saccharum/home), na Calheta.',
          'If the western paths appeal, spend a night at [Saccharum](saccharum/home) in Calheta.',
        ],
        { button: { to: 'contact', text: ['Falar com o concierge', 'Ask the concierge'] } },
      ],
    }),
  ],
});

const sailing = contentPage({
  key: 'sailing',
  name: ['Passeios de barco', 'Boat trips'],
  title: ['A ilha vista do <em>mar</em>', 'The island from the <em>sea</em>'],
  summary: [
    'Uma tarde à vela, da marina ao Cabo Girão.',
    'An afternoon under sail, from the marina to Cabo Girão.',
  ],
  picture: 'sea2',
  modules: [
    imageText({
      title: ['Ao sabor do <em>vento</em>', 'As the <em>wind</em> decides'],
      text: [
        'Largamos depois do almoço e fundeamos sob a falésia para um mergulho. Os golfinhos não têm horário, mas raramente faltam.',
        'We cast off after lunch and anchor beneath the cliff for a swim. The dolphins keep no timetable, but they seldom stay away.',
      ],
      picture: 'cliffs1',
      link: { to: 'contact', text: ['Reservar o barco', 'Reserve the boat'] },
    }),
  ],
});

const fromBritain = contentPage({
  key: 'from-the-uk',
  only: 'en',
  name: 'Travelling from the UK',
  summary: 'Four hours in the air, and no need to change your watch.',
  picture: 'sea1',
  modules: [
    richText({
      title: 'Closer than you <em>think</em>',
      body: [
        'Madeira keeps the same time as Britain all year, so you can leave after breakfast and be in the [Camellia Salon](camelia) for tea.',
        {
          list: [
            'We lend plug adaptors at reception',
            'The currency is the euro',
            'Pack a jumper for the mountains, even in July',
          ],
        },
      ],
    }),
  ],
});

const subscribers = contentPage({
  key: 'subscribers',
  hidden: true,
  properties: { noindex: true },
  name: ['Convite aos leitores', 'For our readers'],
  summary: [
    'Um agradecimento a quem recebe as nossas cartas.',
    'A thank-you to those who receive our letters.',
  ],
  picture: 'table2',
  modules: [
    richText({
      title: ['O chá é <em>connosco</em>', 'Tea is on the <em>house</em>'],
      body: [
        [
          'Mencione a última carta à chegada e guardamos-lhe uma mesa junto à janela do [Salão Camélia](camelia).',
          'Mention our latest letter when you arrive, and we will keep you a window table in the [Camellia Salon](camelia).',
        ],
      ],
    }),
  ],
});

export const experiences = contentPage({
  key: 'experiences',
  name: ['Experiências', 'Experiences'],
  title: ['Uma ilha por <em>descobrir</em>', 'An island to <em>discover</em>'],
  summary: [
    'Por terra ou por mar, com quem a conhece desde sempre.',
    'By land or by sea, with people who have always known it.',
  ],
  picture: 'cliffs1',
  children: [levadas, sailing, fromBritain, subscribers],
  modules: [
    featuredCards({
      title: ['Por onde <em>começar</em>', 'Where to <em>begin</em>'],
      pages: ['levadas', 'sailing'],
    }),
    gallery(
      ['Postais da <em>Madeira</em>', 'Postcards from <em>Madeira</em>'],
      ['sea1', 'garden1', 'pool1', 'table1', 'room3', 'pool2'],
    ),
  ],
});
