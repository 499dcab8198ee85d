import {
  accordion,
  cardGrid,
  contactPage,
  contentPage,
  ctaBand,
  eventForm,
  imageText,
  venues,
} from '#demo/content/builders/index.ts';
import { mediaId } from '#demo/content/builders/pictures.ts';
import { text } from '#demo/content/builders/values.ts';

export const spa = contentPage({
  key: 'spa',
  name: 'Spa',
  title: ['O tempo, <em>devolvido</em>', 'Time, <em>given back</em>'],
  summary: [
    'Águas quentes, pedra vulcânica e aromas da floresta.',
    'Warm water, volcanic stone and the scents of the forest.',
  ],
  picture: 'pool2',
  modules: [
    imageText({
      label: ['O circuito', 'The circuit'],
      title: ['Do vapor à <em>cascata</em>', 'From steam to <em>waterfall</em>'],
      text: [
        'Comece no banho turco, atravesse o duche de nevoeiro e termine na piscina aquecida. Reserve uma hora; quase todos ficam duas.',
        'Begin in the steam room, pass through the mist shower and end in the heated pool. Allow an hour; most people stay for two.',
      ],
      picture: 'pool1',
      side: 'right',
    }),
    cardGrid({
      label: ['Tratamentos', 'Treatments'],
      title: ['Quatro <em>rituais</em>', 'Four <em>rituals</em>'],
      cards: [
        {
          title: ['Floresta', 'Forest'],
          text: ['Massagem com óleo de louro morno.', 'A massage with warm laurel oil.'],
          picture: 'garden1',
        },
        {
          title: ['Maré', 'Tide'],
          text: ['Esfoliação de sal marinho e algas.', 'A scrub of sea salt and seaweed.'],
          picture: 'sea1',
        },
        {
          title: ['Basalto', 'Basalt'],
          text: ['Pedras quentes, depois da caminhada.', 'Hot stones, after a long walk.'],
          picture: 'cliffs1',
        },
        {
          title: ['Sesta', 'Slumber'],
          text: ['Um ritual de fim de dia, no seu quarto.', 'An evening ritual, in your own room.'],
          picture: 'room2',
        },
      ],
    }),
    ctaBand({
      label: ['Fique connosco', 'Stay with us'],
      title: ['Acorde a dois passos da <em>água</em>', 'Wake two steps from the <em>water</em>'],
      text: [
        'O circuito está incluído em todas as estadias.',
        'The circuit comes with every stay.',
      ],
      picture: 'sea2',
      link: { to: 'rooms', text: ['Ver os quartos', 'See the rooms'] },
    }),
    accordion(
      ['A sua <em>visita</em>', 'Your <em>visit</em>'],
      [
        {
          ask: ['É preciso marcar?', 'Do I need to book?'],
          answer: [
            'Só os tratamentos. O circuito está aberto aos hóspedes das 8h00 às 20h00.',
            'Only for treatments. The circuit is open to guests from 8am to 8pm.',
          ],
        },
        {
          ask: ['O que devo trazer?', 'What should I bring?'],
          answer: [
            'Apenas o fato de banho. O roupão e os chinelos esperam por si.',
            'Just your swimming costume. A robe and slippers will be waiting.',
          ],
        },
        {
          ask: ['Há idade mínima?', 'Is there a minimum age?'],
          answer: [
            'O spa recebe hóspedes a partir dos 16 anos.',
            'The spa welcomes guests aged 16 and over.',
          ],
        },
      ],
    ),
  ],
});

export const events = contentPage({
  key: 'events',
  name: ['Eventos', 'Events'],
  title: ['Grandes <em>ocasiões</em>', 'Great <em>occasions</em>'],
  summary: [
    'De um jantar para doze a um baile para quinhentos.',
    'From a dinner for twelve to a ball for five hundred.',
  ],
  picture: 'table1',
  properties: {
    ogTitle: text(['Case-se sobre a baía do Funchal', 'Marry above Funchal Bay']),
    ogDescription: text([
      'Salões e jardins para doze ou quinhentos.',
      'Ballrooms and gardens for twelve or five hundred.',
    ]),
    ogImage: (place) => [{ id: mediaId('garden1', 'desktop', place) }],
  },
  modules: [
    cardGrid({
      title: ['Escolha o <em>cenário</em>', 'Choose the <em>setting</em>'],
      cards: [
        {
          title: ['Casamentos no jardim', 'Garden weddings'],
          text: [
            'Os votos sob os jacarandás, a festa no salão nobre.',
            'Vows beneath the jacarandas, dancing in the ballroom.',
          ],
          picture: 'garden1',
        },
        {
          title: ['Reuniões com vista', 'Meetings with a view'],
          text: [
            'Oito salas com luz natural e um terraço para as pausas.',
            'Eight daylit rooms and a terrace for the breaks.',
          ],
          picture: 'sea2',
        },
      ],
    }),
    venues(
      ['Uma sala para cada <em>número</em>', 'A room for every <em>number</em>'],
      [
        {
          name: ['Salão Nobre', 'The Ballroom'],
          text: ['Sem colunas, e divisível em três.', 'No pillars, and it divides into three.'],
          picture: 'table2',
          facts: {
            area: 720,
            ceiling: 6.5,
            theatre: 700,
            classroom: 380,
            uShape: 90,
            banquet: 500,
            cabaret: 320,
            cocktail: 900,
          },
        },
        {
          name: ['Biblioteca', 'The Library'],
          text: ['Luz natural e uma mesa de til.', 'Daylight, and one long laurel table.'],
          picture: 'room3',
          facts: {
            area: 54,
            ceiling: 3.2,
            theatre: 40,
            classroom: 24,
            boardroom: 18,
            uShape: 16,
            banquet: 12,
          },
        },
        {
          name: ['Terraço', 'The Terrace'],
          text: ['Ao ar livre, sobre a baía.', 'In the open air, above the bay.'],
          picture: 'pool2',
          facts: { area: 300, banquet: 160, cocktail: 280 },
        },
      ],
    ),
    eventForm({
      title: ['Conte-nos os seus <em>planos</em>', 'Tell us your <em>plans</em>'],
      intro: [
        'A mesma pessoa acompanha o seu evento, do primeiro pedido ao último brinde.',
        'One person looks after your event, from first enquiry to final toast.',
      ],
    }),
  ],
});

export const contact = contactPage({
  summary: [
    'A receção e o concierge atendem a qualquer hora.',
    'Reception and the concierge answer at any hour.',
  ],
  picture: 'garden1',
  title: ['Ao seu <em>dispor</em>', 'At your <em>service</em>'],
  intro: [
    'Uma mesa, um motorista, uma surpresa: diga-nos do que precisa.',
    'A table, a driver, a surprise: tell us what you need.',
  ],
  where: {
    text: [
      'Acima da baía, entre a cidade e os jardins. Deixe o carro à porta, que nós estacionamos.',
      'Above the bay, between the town and the gardens. Leave the car at the door, and we will park it.',
    ],
    picture: 'cliffs1',
    to: { airport: 25, centre: 5, forest: 30 },
  },
  questions: [
    {
      ask: ['A que horas são o check-in e o check-out?', 'When are check-in and check-out?'],
      answer: [
        'O quarto é seu a partir das 15h00 e até ao meio-dia da partida.',
        'Your room is yours from 3pm, and until noon on the day you leave.',
      ],
    },
    {
      ask: ['Como chego do aeroporto?', 'How do I get there from the airport?'],
      answer: [
        'São cerca de 25 minutos de carro. Indique-nos o voo e um motorista estará à sua espera.',
        'It is about 25 minutes by car. Give us your flight number and a driver will be waiting.',
      ],
    },
    {
      ask: ['Há quartos acessíveis?', 'Are there accessible rooms?'],
      answer: [
        'Sim, em várias [tipologias](rooms), com duche ao nível do chão e percursos sem degraus.',
        'Yes, in several [room types](rooms), with level showers and step-free routes.',
      ],
    },
  ],
});
