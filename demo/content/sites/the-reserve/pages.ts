import {
  cardGrid,
  contactPage,
  contentPage,
  featuredCards,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

export const host = contentPage({
  key: 'host',
  name: ['O anfitrião', 'Your host'],
  title: ['Presente, sem se <em>notar</em>', 'Present, <em>unnoticed</em>'],
  summary: [
    'Um só nome para lembrar durante toda a estadia.',
    'Only one name to remember for the whole stay.',
  ],
  picture: 'room1',
  modules: [
    cardGrid({
      title: ['Do princípio ao <em>fim</em>', 'From first to <em>last</em>'],
      cards: [
        {
          title: ['Antes', 'Before'],
          text: [
            'Uma conversa breve. As flores, o vinho, a almofada.',
            'A brief conversation. The flowers, the wine, the pillow.',
          ],
          picture: 'garden2',
        },
        {
          title: ['Durante', 'During'],
          text: [
            'Uma mensagem basta. Muitas vezes, nem isso.',
            'One message is enough. Often, not even that.',
          ],
          picture: 'table2',
        },
        {
          title: ['Depois', 'After'],
          text: [
            'Guardamos o que deixar, até ao regresso.',
            'What you leave, we keep until you return.',
          ],
          picture: 'sea1',
        },
      ],
    }),
    gallery(
      ['Em <em>silêncio</em>', 'In <em>silence</em>'],
      ['pool1', 'room2', 'garden1', 'room3'],
    ),
  ],
});

const atSea = contentPage({
  key: 'at-sea',
  name: ['No mar', 'At sea'],
  title: ['Rumo às <em>Desertas</em>', 'Bound for the <em>Desertas</em>'],
  summary: ['Um veleiro, uma tripulação, o dia inteiro.', 'One yacht, one crew, the whole day.'],
  picture: 'sea2',
  modules: [
    imageText({
      title: ['Sem <em>rede</em>', 'Out of <em>signal</em>'],
      text: [
        'Largamos cedo. Almoça-se ao largo, em água transparente. Regressamos quando disser.',
        'We leave early. Lunch is at anchor, over clear water. We turn back when you say.',
      ],
      picture: 'sea1',
      link: { to: 'contact', text: ['Escolher o dia', 'Choose the day'] },
    }),
  ],
});

const dawn = contentPage({
  key: 'dawn',
  name: ['Ao amanhecer', 'At dawn'],
  title: ['Acima das <em>nuvens</em>', 'Above the <em>clouds</em>'],
  summary: ['O primeiro sol, visto dos picos.', 'First light, seen from the peaks.'],
  picture: 'garden2',
  modules: [
    richText({
      title: ['Vale a <em>madrugada</em>', 'Worth the early <em>hour</em>'],
      body: [
        [
          'O carro espera às cinco. Lá em cima, uma manta, café quente e um lugar que não vem nos mapas.',
          'The car is waiting at five. At the top: a blanket, hot coffee and a place that is on no map.',
        ],
        { picture: 'cliffs1' },
        { button: { to: 'contact', text: ['Falar com o anfitrião', 'Speak to your host'] } },
      ],
    }),
  ],
});

export const moments = contentPage({
  key: 'moments',
  name: ['Momentos', 'Moments'],
  title: ['Só para <em>si</em>', 'For you <em>alone</em>'],
  summary: ['Nada em grupo. Nada com hora marcada.', 'Nothing in groups. Nothing by timetable.'],
  picture: 'cliffs1',
  children: [atSea, dawn],
  modules: [
    featuredCards({
      title: ['Duas <em>sugestões</em>', 'Two <em>suggestions</em>'],
      pages: ['at-sea', 'dawn'],
    }),
    richText({
      title: ['Ou outra <em>coisa</em>', 'Or something <em>else</em>'],
      body: [
        [
          'Uma adega fora de horas. Uma pipa aberta no [Saccharum](saccharum/rum). Basta dizer.',
          'A wine lodge after hours. A cask opened at [Saccharum](saccharum/rum). You need only say.',
        ],
      ],
    }),
  ],
});

export const contact = contactPage({
  summary: [
    'Responde-lhe uma pessoa. Sempre a mesma.',
    'A person will answer. Always the same one.',
  ],
  picture: 'garden1',
  title: ['Em <em>privado</em>', 'In <em>confidence</em>'],
  intro: ['Diga-nos apenas o necessário.', 'Tell us only what we need to know.'],
  questions: [
    {
      ask: ['A que horas posso chegar?', 'When may I arrive?'],
      answer: [
        'À hora que lhe convier. A suite estará pronta.',
        'Whenever suits you. The suite will be ready.',
      ],
    },
    {
      ask: ['Posso receber visitas?', 'May I have visitors?'],
      answer: [
        'Sim. Deixe os nomes com o seu [anfitrião](host).',
        'Yes. Leave their names with your [host](host).',
      ],
    },
    {
      ask: ['É possível reservar a casa inteira?', 'Can the whole house be taken?'],
      answer: ['É, com alguma antecedência.', 'It can, with a little notice.'],
    },
  ],
});
