import {
  bookingBar,
  featuredCards,
  heroSlider,
  homePage,
  imageText,
  newsletter,
  richText,
} from '#demo/content/builders/index.ts';
import { listing } from '#demo/content/builders/listed.ts';
import { freeSpirits, grandHotels } from './hotels.ts';

export const home = homePage({
  summary: [
    'Sete hotéis na costa sul da Madeira, cada um com a sua assinatura.',
    'Seven hotels on Madeira’s south coast, each with a signature of its own.',
  ],
  picture: 'cliffs1',
  modules: [
    heroSlider([
      {
        label: 'Madeira',
        title: ['Uma ilha, sete <em>assinaturas</em>', 'One island, seven <em>signatures</em>'],
        text: [
          'Do grande hotel ao refúgio entre jardins, há um que foi feito para si.',
          'From grand hotel to garden hideaway, one of them was made for you.',
        ],
        picture: 'cliffs1',
        link: { to: 'hotels', text: ['Conhecer os hotéis', 'Meet the hotels'] },
      },
      {
        label: ['Todo o ano', 'All year round'],
        title: ['Onde a primavera <em>mora</em>', 'Where spring <em>lives</em>'],
        text: [
          'Flores em janeiro, banhos de mar em novembro.',
          'Flowers in January, sea bathing in November.',
        ],
        picture: 'garden1',
        link: { to: 'madeira', text: ['Descobrir a Madeira', 'Discover Madeira'] },
      },
      {
        label: ['À mesa', 'At table'],
        title: ['O sabor do <em>Atlântico</em>', 'A taste of the <em>Atlantic</em>'],
        text: [
          'O que o mar e os poios dão, no próprio dia.',
          'What the sea and the terraces give, served the same day.',
        ],
        picture: 'table1',
        link: { to: 'dining', text: ['Ver as nossas mesas', 'See our tables'] },
      },
    ]),
    bookingBar('overlay'),
    richText({
      label: 'Savoy Signature',
      title: ['Somos <em>daqui</em>', 'We are from <em>here</em>'],
      body: [
        [
          'Todos os nossos hotéis ficam na mesma ilha, e é por isso que a conhecemos tão bem. Sabemos em que encosta amadurece a melhor banana, onde o mar está calmo quando o vento roda e a quem pedir a chave da capela.',
          'All our hotels stand on one island, which is why we know it so well. We know which slope ripens the best bananas, where the sea lies calm when the wind turns, and whom to ask for the key to the chapel.',
        ],
      ],
    }),
    grandHotels,
    freeSpirits,
    imageText({
      label: ['Roteiro', 'Itinerary'],
      title: ['Para quê <em>escolher</em>?', 'Why <em>choose</em>?'],
      text: [
        'Comece entre os salões do Funchal e acabe ao sol da Calheta. Uma só reserva, dois hotéis e as malas já no quarto quando chegar.',
        'Begin among the salons of Funchal and end in the Calheta sun. One booking, two hotels, and your bags in the room before you are.',
      ],
      picture: 'sea1',
      side: 'right',
      link: { to: 'two-hotels', text: ['Ver o roteiro', 'See the itinerary'] },
    }),
    featuredCards({
      label: ['Em destaque', 'Highlights'],
      title: ['Suites de <em>assinatura</em>', 'Signature <em>suites</em>'],
      pages: ['belvedere-suite', 'mill-suite', 'laurel-villa'],
    }),
    listing({
      kind: 'offers',
      allHotels: true,
      title: ['Ofertas <em>recentes</em>', 'Latest <em>offers</em>'],
      link: { to: 'offers', text: ['Ver todas as ofertas', 'See all offers'] },
    }),
    newsletter({
      title: ['Notícias da <em>ilha</em>', 'News from the <em>island</em>'],
      intro: [
        'Festas, florações e novidades dos sete hotéis, uma vez por mês.',
        'Festivals, flowers and news from all seven hotels, once a month.',
      ],
    }),
  ],
});
