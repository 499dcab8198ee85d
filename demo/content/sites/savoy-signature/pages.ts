import {
  cardGrid,
  contactPage,
  contentPage,
  eventForm,
  featuredCards,
  gallery,
  imageText,
  richText,
  video,
} from '#demo/content/builders/index.ts';

const twoHotels = contentPage({
  key: 'two-hotels',
  name: ['Dois hotéis', 'Two hotels'],
  title: ['Uma semana, duas <em>moradas</em>', 'One week, two <em>addresses</em>'],
  summary: [
    'Quatro noites de cidade, três de sossego a oeste.',
    'Four nights in the city, three in the quiet west.',
  ],
  picture: 'sea1',
  modules: [
    richText({
      title: ['O <em>roteiro</em>', 'The <em>itinerary</em>'],
      body: [
        [
          'Instale-se no [Savoy Palace](savoy-palace/home) ou no [Royal Savoy](royal-savoy/home) e explore o Funchal a pé: o mercado, as adegas, o teleférico para o Monte.',
          'Settle in at [Savoy Palace](savoy-palace/home) or [Royal Savoy](royal-savoy/home) and explore Funchal on foot: the market, the wine lodges, the cable car to Monte.',
        ],
        { picture: 'cliffs1' },
        [
          'Ao quinto dia, siga a costa até ao [Saccharum](saccharum/home) ou, com crianças, até ao [Calheta Beach](calheta-beach/home). As malas vão à frente.',
          'On the fifth day follow the coast to [Saccharum](saccharum/home) or, with children, to [Calheta Beach](calheta-beach/home). Your bags go on ahead.',
        ],
        {
          quote: [
            'Quarenta minutos de estrada, e parecem outras férias.',
            'Forty minutes down the road, and it feels like a second holiday.',
          ],
        },
        { button: { to: 'contact', text: ['Planear a minha semana', 'Plan my week'] } },
      ],
    }),
  ],
});

const seasons = contentPage({
  key: 'seasons',
  name: ['Quando vir', 'When to come'],
  title: ['Não há época <em>errada</em>', 'There is no wrong <em>season</em>'],
  summary: [
    'O ano madeirense, de festa em festa.',
    'The Madeiran year, from one festival to the next.',
  ],
  picture: 'pool1',
  modules: [
    cardGrid({
      title: ['Quatro <em>estações</em>', 'Four <em>seasons</em>'],
      cards: [
        {
          title: ['Primavera', 'Spring'],
          text: [
            'Tapetes de flores e jacarandás nas avenidas.',
            'Carpets of flowers and jacarandas on the avenues.',
          ],
          picture: 'garden1',
        },
        {
          title: ['Verão', 'Summer'],
          text: ['Arraiais nas freguesias e mar morno.', 'Village feasts and a warm sea.'],
          picture: 'sea1',
        },
        {
          title: ['Outono', 'Autumn'],
          text: [
            'Vindimas, castanhas e luz dourada.',
            'The grape harvest, chestnuts and golden light.',
          ],
          picture: 'table2',
        },
        {
          title: ['Inverno', 'Winter'],
          text: [
            'Cascatas cheias e fogo sobre a baía.',
            'Full waterfalls and fireworks over the bay.',
          ],
          picture: 'cliffs1',
        },
      ],
    }),
  ],
});

export const madeira = contentPage({
  key: 'madeira',
  name: 'Madeira',
  title: ['Um jardim em pleno <em>oceano</em>', 'A garden in mid-<em>ocean</em>'],
  summary: [
    'Picos, floresta e mar, a menos de uma hora uns dos outros.',
    'Peaks, forest and sea, all within an hour of one another.',
  ],
  picture: 'garden1',
  children: [twoHotels, seasons],
  modules: [
    featuredCards({
      title: ['Planeie a <em>viagem</em>', 'Plan your <em>journey</em>'],
      pages: ['two-hotels', 'seasons', 'savoy-palace/levadas'],
    }),
    video({
      label: ['Filme', 'Film'],
      title: ['Um instante na <em>costa</em>', 'A moment on the <em>coast</em>'],
      film: 'calheta-beach/sea2',
      caption: [
        'A baía da Calheta em oito segundos, sem som.',
        'Calheta’s bay in eight seconds, with no sound.',
      ],
    }),
    gallery(
      ['A ilha em <em>imagens</em>', 'The island in <em>pictures</em>'],
      ['cliffs1', 'sea2', 'garden2', 'table2'],
    ),
  ],
});

export const events = contentPage({
  key: 'events',
  name: ['Eventos', 'Events'],
  title: ['Traga todos à <em>ilha</em>', 'Bring everyone to the <em>island</em>'],
  summary: [
    'Casamentos, congressos e reencontros, em sete cenários.',
    'Weddings, conferences and reunions, in seven settings.',
  ],
  picture: 'table2',
  modules: [
    imageText({
      title: ['Uma só <em>equipa</em>', 'A single <em>team</em>'],
      text: [
        'Reúna no [Savoy Palace](savoy-palace/events), jante à beira-mar e acabe a noite no [Hotel Next](hotel-next/home). Tratamos dos quartos, dos transportes e do plano para o caso de chover.',
        'Meet at [Savoy Palace](savoy-palace/events), dine by the sea and end the night at [Hotel Next](hotel-next/home). We see to the rooms, the transport and the plan in case of rain.',
      ],
      picture: 'pool1',
    }),
    eventForm({
      title: ['Comecemos pela <em>ideia</em>', 'Start with the <em>idea</em>'],
      intro: [
        'Descreva a ocasião e sugerimos o hotel certo.',
        'Describe the occasion and we will suggest the right hotel.',
      ],
    }),
  ],
});

export const contact = contactPage({
  summary: ['Um só contacto para os sete hotéis.', 'One point of contact for all seven hotels.'],
  picture: 'sea2',
  title: ['Fale <em>connosco</em>', 'Talk to <em>us</em>'],
  intro: [
    'Diga-nos com quem viaja e do que gosta. Ajudamos a escolher.',
    'Tell us who is travelling and what you enjoy. We will help you choose.',
  ],
  questions: [
    {
      ask: ['Qual é o melhor hotel para crianças?', 'Which hotel is best for children?'],
      answer: [
        'O [Calheta Beach](calheta-beach/home), com praia de areia e clube infantil.',
        '[Calheta Beach](calheta-beach/home), with its sandy beach and children’s club.',
      ],
    },
    {
      ask: ['E para uns dias a dois?', 'And for a few days as a couple?'],
      answer: [
        'O [Gardens](gardens/home) é só para adultos; o [The Reserve](the-reserve/home) é o mais reservado.',
        '[Gardens](gardens/home) is for adults only; [The Reserve](the-reserve/home) is the most private.',
      ],
    },
    {
      ask: ['Preciso de alugar carro?', 'Do I need to hire a car?'],
      answer: [
        'No Funchal, não. Na Calheta dá jeito, e podemos entregá-lo no hotel.',
        'Not in Funchal. In Calheta it is handy, and we can have one brought to the hotel.',
      ],
    },
  ],
});
