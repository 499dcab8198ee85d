import {
  contactPage,
  contentPage,
  featuredCards,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

export const seaside = contentPage({
  key: 'seaside',
  name: ['Mar e piscinas', 'Sea and pools'],
  title: ['Doce ou <em>salgada</em>?', 'Fresh or <em>salt</em>?'],
  summary: [
    'Duas piscinas aquecidas e doze degraus até ao Atlântico.',
    'Two heated pools and twelve steps to the Atlantic.',
  ],
  picture: 'pool2',
  modules: [
    imageText({
      title: ['O <em>cais</em>', 'The <em>jetty</em>'],
      text: [
        'Todas as manhãs escrevemos a giz a temperatura da água. Há quem nade o ano inteiro, e há sempre um roupão à espera no cimo da escada.',
        'Every morning we chalk up the temperature of the water. Some guests swim all year, and there is always a robe at the top of the ladder.',
      ],
      picture: 'sea2',
    }),
    gallery(
      ['Dias de <em>sol</em>', 'Days in the <em>sun</em>'],
      ['pool1', 'sea1', 'cliffs1', 'garden1'],
    ),
  ],
});

const wine = contentPage({
  key: 'wine',
  name: ['Vinho Madeira', 'Madeira wine'],
  title: ['Do seco ao <em>doce</em>', 'From dry to <em>sweet</em>'],
  summary: [
    'Quatro castas, provadas pela ordem certa.',
    'Four grapes, tasted in the proper order.',
  ],
  picture: 'table2',
  modules: [
    richText({
      title: ['A prova das <em>seis</em>', 'The six o’clock <em>tasting</em>'],
      body: [
        [
          'Reunimo-nos no [Bar do Convés](conves), com quatro cálices por pessoa.',
          'We gather in [the Deck Bar](conves), with four glasses apiece.',
        ],
        {
          list: [
            ['Sercial, com amêndoas', 'Sercial, with almonds'],
            ['Verdelho, com presunto', 'Verdelho, with cured ham'],
            ['Boal, com queijo', 'Bual, with cheese'],
            ['Malvasia, com bolo de mel', 'Malmsey, with honey cake'],
          ],
        },
        { button: { to: 'contact', text: ['Reservar lugar', 'Reserve a place'] } },
      ],
    }),
  ],
});

const garden = contentPage({
  key: 'garden',
  name: ['O jardim', 'The garden'],
  summary: [
    'Plantas de cinco continentes, trazidas por mar.',
    'Plants from five continents, all brought by sea.',
  ],
  picture: 'garden2',
  modules: [
    imageText({
      title: ['Lembranças de <em>viagem</em>', 'Souvenirs of <em>travel</em>'],
      text: [
        'Diz-se que cada comandante que cá dormia deixava uma semente. Se lhe tomar o gosto, há muitas mais no [Gardens](gardens/home).',
        'Every captain who slept here is said to have left a seed. Should you acquire the taste, there are many more at [Gardens](gardens/home).',
      ],
      picture: 'garden1',
      side: 'right',
    }),
  ],
});

export const house = contentPage({
  key: 'house',
  name: ['A casa', 'The house'],
  title: ['Costumes da <em>casa</em>', 'Customs of the <em>house</em>'],
  summary: [
    'O que fazemos todos os dias, à mesma hora.',
    'What we do every day, at the same hour.',
  ],
  picture: 'garden1',
  children: [wine, garden],
  modules: [
    richText({
      title: ['Sem <em>pressa</em>', 'In good <em>time</em>'],
      body: [
        [
          'A bandeira sobe às oito, o chá serve-se às três e meia e o sino toca às seis. Entre uma coisa e outra, o dia é seu.',
          'The flag goes up at eight, tea is at half past three and the bell rings at six. In between, the day is your own.',
        ],
      ],
    }),
    featuredCards({
      title: ['A não <em>perder</em>', 'Not to be <em>missed</em>'],
      pages: ['wine', 'garden'],
    }),
  ],
});

export const contact = contactPage({
  summary: [
    'Teremos todo o gosto em ter notícias suas.',
    'We should be delighted to hear from you.',
  ],
  picture: 'cliffs1',
  title: ['Escreva-nos umas <em>linhas</em>', 'Drop us a <em>line</em>'],
  intro: [
    'Se já tem um quarto preferido, diga-nos qual.',
    'If you already have a favourite room, do tell us which.',
  ],
  questions: [
    {
      ask: ['Pode nadar-se no mar todo o ano?', 'Can one swim in the sea all year?'],
      answer: [
        'Sim, sempre que a ondulação o permita. As [piscinas](seaside) são aquecidas no inverno.',
        'Yes, whenever the swell allows. The [pools](seaside) are heated in winter.',
      ],
    },
    {
      ask: ['É preciso casaco ao jantar?', 'Is a jacket required at dinner?'],
      answer: [
        'Não é obrigatório, mas não se sentirá deslocado.',
        'It is not required, but you would not feel out of place.',
      ],
    },
    {
      ask: ['O centro fica longe?', 'Is the centre far?'],
      answer: [
        'Fica a um quarto de hora a pé, pela beira-mar.',
        'A quarter of an hour on foot, along the front.',
      ],
    },
  ],
});
