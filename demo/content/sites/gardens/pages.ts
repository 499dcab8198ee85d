import {
  cardGrid,
  contactPage,
  contentPage,
  featuredCards,
  gallery,
  imageText,
  richText,
} from '#demo/content/builders/index.ts';

export const garden = contentPage({
  key: 'garden',
  name: ['O jardim', 'The garden'],
  title: ['Trezentos tons de <em>verde</em>', 'Three hundred shades of <em>green</em>'],
  summary: [
    'Sete socalcos, um ribeiro e muitos bancos.',
    'Seven terraces, one stream and a great many benches.',
  ],
  picture: 'garden1',
  modules: [
    richText({
      title: ['Um passeio sem <em>destino</em>', 'A walk to <em>nowhere</em>'],
      body: [
        [
          'Comece no dragoeiro e vá descendo. As camélias abrem no inverno, os jacarandás em abril, os agapantos quando chega o calor.',
          'Begin at the dragon tree and drift downhill. The camellias open in winter, the jacarandas in April, the agapanthus when the heat comes.',
        ],
        { picture: 'garden2' },
        {
          quote: [
            'Aqui nada se apressa, e tudo acaba por florir.',
            'Nothing here is hurried, and everything flowers in the end.',
          ],
        },
      ],
    }),
    gallery(
      ['Pelo <em>caminho</em>', 'Along the <em>way</em>'],
      ['pool1', 'table2', 'cliffs1', 'sea1'],
    ),
  ],
});

const yoga = contentPage({
  key: 'yoga',
  name: ['Ioga', 'Yoga'],
  title: ['Com o orvalho nos <em>pés</em>', 'With dew on your <em>feet</em>'],
  summary: ['Uma hora suave, debaixo da figueira.', 'A gentle hour beneath the fig tree.'],
  picture: 'pool2',
  modules: [
    imageText({
      title: ['Às oito, ou às <em>seis</em>', 'At eight, or at <em>six</em>'],
      text: [
        'De manhã para acordar, ao fim da tarde para assentar. Não é preciso experiência, e adormecer no fim é permitido.',
        'In the morning to wake, in the evening to settle. No experience is needed, and falling asleep at the end is allowed.',
      ],
      picture: 'garden2',
    }),
  ],
});

const workshops = contentPage({
  key: 'workshops',
  name: ['Oficinas', 'Workshops'],
  title: ['Mãos na <em>terra</em>', 'Hands in the <em>soil</em>'],
  summary: [
    'Pequenas coisas que se aprendem numa tarde.',
    'Small things to learn in an afternoon.',
  ],
  picture: 'table2',
  modules: [
    cardGrid({
      title: ['Para seis pessoas, no <em>máximo</em>', 'Six people at <em>most</em>'],
      cards: [
        {
          title: ['Estacas e sementes', 'Cuttings and seeds'],
          text: [
            'Plante qualquer coisa e venha vê-la para o ano.',
            'Plant something, and come and see it next year.',
          ],
          picture: 'garden1',
        },
        {
          title: ['Aguarela', 'Watercolour'],
          text: ['Uma folha, um pincel, duas horas.', 'One leaf, one brush, two hours.'],
          picture: 'sea2',
        },
      ],
    }),
  ],
});

export const slowDays = contentPage({
  key: 'slow-days',
  name: ['Dias lentos', 'Slow days'],
  title: ['Tudo é <em>opcional</em>', 'Everything is <em>optional</em>'],
  summary: [
    'Algumas sugestões, para ignorar à vontade.',
    'A few suggestions, to ignore as you please.',
  ],
  picture: 'pool1',
  children: [yoga, workshops],
  modules: [
    featuredCards({
      title: ['Talvez <em>hoje</em>', 'Perhaps <em>today</em>'],
      pages: ['yoga', 'workshops', 'garden'],
    }),
  ],
});

export const contact = contactPage({
  summary: ['O portão verde, a meio da subida.', 'The green gate, halfway up the hill.'],
  picture: 'cliffs1',
  title: ['Escreva com <em>calma</em>', 'Take your <em>time</em>'],
  intro: [
    'Respondemos assim que acabarmos de regar.',
    'We will answer as soon as the watering is done.',
  ],
  questions: [
    {
      ask: ['Qual é a idade mínima?', 'What is the minimum age?'],
      answer: [
        'Dezoito anos. Com crianças, sugerimos o [Calheta Beach](calheta-beach/home).',
        'Eighteen. With children, we suggest [Calheta Beach](calheta-beach/home).',
      ],
    },
    {
      ask: ['Há opções veganas?', 'Is there vegan food?'],
      answer: [
        'Sempre, e são a maior parte da [ementa](estufa).',
        'Always, and it is most of the [menu](estufa).',
      ],
    },
    {
      ask: ['O jardim tem muitos degraus?', 'Are there many steps in the garden?'],
      answer: [
        'Alguns, mas um caminho em rampa chega a todos os socalcos.',
        'Some, but a sloping path reaches every terrace.',
      ],
    },
  ],
});
