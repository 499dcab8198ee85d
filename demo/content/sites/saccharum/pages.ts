import {
  cardGrid,
  contactPage,
  contentPage,
  ctaBand,
  featuredCards,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

export const spa = contentPage({
  key: 'spa',
  name: 'Spa',
  title: ['Açúcar e <em>pedra</em>', 'Sugar and <em>stone</em>'],
  summary: [
    'Escavado na rocha, aquecido em lume brando.',
    'Cut into the rock and kept at a gentle heat.',
  ],
  picture: 'pool2',
  modules: [
    cardGrid({
      title: ['Três <em>receitas</em>', 'Three <em>recipes</em>'],
      cards: [
        {
          title: ['Mascavado', 'Muscovado'],
          text: ['Esfoliação de açúcar e casca de laranja.', 'A scrub of sugar and orange peel.'],
          picture: 'table2',
        },
        {
          title: ['Cana quente', 'Warm cane'],
          text: ['Massagem profunda, com canas aquecidas.', 'A deep massage with heated canes.'],
          picture: 'garden1',
        },
        {
          title: ['Repouso', 'Resting'],
          text: ['Uma hora a flutuar em água salgada.', 'An hour afloat in salt water.'],
          picture: 'sea2',
        },
      ],
    }),
    gallery(['Meia-<em>luz</em>', 'Half <em>light</em>'], ['pool1', 'room3', 'cliffs1']),
  ],
});

const rum = contentPage({
  key: 'rum',
  name: ['Prova de rum', 'Rum tasting'],
  title: ['O tempo, <em>engarrafado</em>', 'Time, <em>bottled</em>'],
  summary: ['Cinco copos, do branco ao muito velho.', 'Five glasses, from white to very old.'],
  picture: 'table2',
  modules: [
    richText({
      title: ['Sumo, não <em>melaço</em>', 'Juice, not <em>molasses</em>'],
      body: [
        [
          'O rum da Madeira é agrícola: destila-se do sumo fresco da cana. Novo, sabe a erva e a mar. Em cascos de vinho Madeira, ganha figo e especiarias.',
          'Madeiran rum is agricole, distilled from fresh cane juice. Young, it tastes of grass and sea. In Madeira casks it gathers fig and spice.',
        ],
        {
          quote: [
            'A cana corta-se num dia. O resto leva anos.',
            'The cane is cut in a day. The rest takes years.',
          ],
        },
        { button: { to: 'contact', text: ['Marcar uma prova', 'Book a tasting'] } },
      ],
    }),
  ],
});

const harvest = contentPage({
  key: 'harvest',
  name: ['A safra', 'The harvest'],
  summary: [
    'De março a maio, a encosta inteira trabalha.',
    'From March to May, the whole hillside is at work.',
  ],
  picture: 'garden2',
  modules: [
    imageText({
      title: ['Mangas <em>arregaçadas</em>', 'Sleeves <em>rolled</em>'],
      text: [
        'Suba aos poios pela fresca, corte o seu molho e veja-o passar na moenda. O primeiro copo de sumo é seu; o jantar é na [Fornalha](fornalha).',
        'Climb to the terraces in the cool of the morning, cut your bundle and watch it go through the rollers. The first glass of juice is yours; dinner is at [Fornalha](fornalha).',
      ],
      picture: 'cliffs1',
    }),
  ],
});

export const cane = contentPage({
  key: 'cane',
  name: ['Cana e rum', 'Cane and rum'],
  title: ['O ouro <em>branco</em>', 'White <em>gold</em>'],
  summary: [
    'A planta que fez a fortuna da ilha e nos deu o nome.',
    'The plant that made the island’s fortune and gave us our name.',
  ],
  picture: 'garden1',
  children: [rum, harvest],
  modules: [
    richText({
      title: ['Uma longa <em>história</em>', 'A long <em>story</em>'],
      body: [
        [
          'No século XV, o açúcar da Madeira trocava-se por pintura flamenga. Os canaviais encolheram, mas nesta costa nunca se deixou de moer.',
          'In the fifteenth century, Madeiran sugar was traded for Flemish paintings. The cane fields have shrunk, but on this coast the milling never stopped.',
        ],
      ],
    }),
    featuredCards({
      title: ['Ver e <em>provar</em>', 'See and <em>taste</em>'],
      pages: ['harvest', 'rum'],
    }),
    ctaBand({
      title: ['Venha na <em>safra</em>', 'Come for the <em>harvest</em>'],
      text: [
        'De março a maio, a costa cheira a mel de cana.',
        'From March to May, the coast smells of molasses.',
      ],
      link: { to: 'rooms', text: ['Ver os quartos', 'See the rooms'] },
    }),
  ],
});

export const contact = contactPage({
  summary: [
    'Siga o sol para oeste. Estamos onde a estrada encontra o mar.',
    'Follow the sun west. We are where the road meets the sea.',
  ],
  picture: 'sea1',
  title: ['Dois dedos de <em>conversa</em>', 'A word with <em>us</em>'],
  intro: [
    'Para estadias, provas ou uma mesa junto ao fogo.',
    'For stays, tastings or a table by the fire.',
  ],
  where: {
    text: [
      'Saia da via rápida na Calheta e desça até ao mar. Somos a última casa antes da marina.',
      'Leave the expressway at Calheta and go down to the sea. We are the last house before the marina.',
    ],
    picture: 'cliffs1',
    to: { airport: 50, centre: 35, forest: 20 },
  },
  questions: [
    {
      ask: ['A que distância fica o Funchal?', 'How far is Funchal?'],
      answer: [
        'A cerca de 40 minutos de carro. Do aeroporto, conte com uma hora.',
        'About 40 minutes by car. From the airport, allow an hour.',
      ],
    },
    {
      ask: ['Há provas sem álcool?', 'Is there a tasting without alcohol?'],
      answer: [
        'Sim: sumo de cana, mel de cana e frutas da ilha.',
        'Yes: cane juice, cane syrup and island fruit.',
      ],
    },
    {
      ask: ['Há estacionamento?', 'Is there parking?'],
      answer: [
        'Sim, coberto e com carregadores para carros elétricos.',
        'Yes, under cover and with chargers for electric cars.',
      ],
    },
  ],
});
