import { article } from '#demo/content/builders/listed.ts';
import type { Page } from '#demo/content/builders/pages.ts';

export const news: Page = {
  key: 'news',
  contentType: 'newsListPage',
  name: ['Notícias', 'News'],
  summary: [
    'O que se passa nos hotéis e na ilha.',
    'What is happening in the hotels and on the island.',
  ],
  picture: 'garden2',
  modules: [],
  children: [
    article({
      key: 'lights',
      date: '2026-11-20',
      name: ['As luzes acendem-se na baía', 'The lights go on over the bay'],
      summary: [
        'Os terraços ficam abertos até mais tarde durante as festas.',
        'The terraces stay open later through the festive season.',
      ],
      picture: 'sea1',
      body: [
        [
          'Quando a cidade se ilumina, o melhor lugar para a ver é de cima. Os terraços dos nossos hotéis do Funchal passam a fechar à uma da manhã, com mantas nas cadeiras e poncha quente no bar.',
          'When the city lights up, the best place to see it is from above. The terraces of our Funchal hotels now close at one in the morning, with blankets on the chairs and warm poncha at the bar.',
        ],
        [
          'Não é preciso estar hospedado nem reservar. Quem quiser ficar a dormir encontra as datas nas [ofertas](offers).',
          'You need not be staying with us, or book a table. If you would like to stay the night, see our [offers](offers).',
        ],
      ],
    }),
    article({
      key: 'laurels',
      date: '2026-10-08',
      name: ['Mil loureiros na serra', 'A thousand laurels in the hills'],
      summary: [
        'Hóspedes e equipas plantaram uma encosta inteira.',
        'Guests and staff have planted a whole hillside.',
      ],
      picture: 'garden1',
      body: [
        [
          'Foram precisos três sábados e muitas luvas. As árvores vieram do nosso viveiro e serão regadas até se aguentarem sozinhas.',
          'It took three Saturdays and a great many gloves. The trees came from our own nursery, and will be watered until they can manage alone.',
        ],
      ],
    }),
    article({
      key: 'vintage',
      date: '2026-09-12',
      name: ['A vindima chega à mesa', 'The grape harvest comes to the table'],
      summary: [
        'Durante um mês, as uvas entram em todos os pratos.',
        'For a month, grapes find their way into every course.',
      ],
      picture: 'table1',
      body: [
        [
          'Os cozinheiros passaram uma manhã nas vinhas e voltaram com ideias. A melhor é um sorvete de mosto.',
          'Our cooks spent a morning among the vines and came back with ideas. The best is a sorbet of grape must.',
        ],
      ],
    }),
    article({
      key: 'night-swims',
      date: '2026-08-03',
      name: ['Mergulhos ao luar', 'Swimming by moonlight'],
      summary: [
        'Nas noites de lua cheia, as piscinas não fecham.',
        'On the night of the full moon, the pools stay open.',
      ],
      picture: 'pool1',
      body: [
        [
          'Apagamos as luzes, deixamos as toalhas à mão e o nadador-salvador fica até o último sair.',
          'We put out the lights and leave the towels within reach, and the lifeguard stays until the last swimmer is out.',
        ],
      ],
    }),
    article({
      key: 'shearwaters',
      date: '2026-07-01',
      name: ['Menos luz para as cagarras', 'Less light for the shearwaters'],
      summary: [
        'As fachadas escurecem para as aves encontrarem o mar.',
        'Our façades go dark so that the birds can find the sea.',
      ],
      picture: 'cliffs1',
      body: [
        [
          'As crias orientam-se pelas estrelas e os holofotes confundem-nas. Trocámo-los por luzes baixas, viradas para o chão.',
          'The young birds steer by the stars, and floodlights confuse them. We have changed ours for low lamps that face the ground.',
        ],
      ],
    }),
    article({
      key: 'linen',
      date: '2026-06-10',
      name: ['Bordado novo nas suites', 'New embroidery in the suites'],
      summary: ['Cada almofada levou uma semana a fazer.', 'Each cushion took a week to make.'],
      picture: 'room1',
      body: [
        [
          'O desenho é um feto da Laurissilva, bordado à mão em linho cru. Não há dois iguais.',
          'The design is a fern from the laurel forest, stitched by hand on raw linen. No two are alike.',
        ],
      ],
    }),
    article({
      key: 'flowers',
      date: '2026-05-06',
      name: ['Um tapete de flores à porta', 'A carpet of flowers at the door'],
      summary: ['Vinte mil pétalas, postas uma a uma.', 'Twenty thousand petals, laid one by one.'],
      picture: 'garden2',
      body: [
        [
          'Os jardineiros começaram às quatro da manhã. O tapete fica enquanto o vento deixar.',
          'The gardeners began at four in the morning. The carpet stays for as long as the wind allows.',
        ],
      ],
    }),
    article({
      key: 'apprentices',
      date: '2026-04-14',
      name: ['Doze aprendizes na cozinha', 'Twelve apprentices in the kitchen'],
      summary: ['A nossa escola recebe a primeira turma.', 'Our school welcomes its first class.'],
      picture: 'table2',
      body: [
        [
          'Durante um ano vão passar pelos sete hotéis, do pão da madrugada ao último prato da noite.',
          'Over a year they will work in all seven hotels, from the bread at dawn to the last plate of the night.',
        ],
      ],
    }),
    article({
      key: 'coast-boat',
      date: '2026-03-18',
      name: ['De hotel em hotel, por mar', 'From hotel to hotel, by sea'],
      summary: [
        'Um barco liga agora o Funchal à Calheta.',
        'A boat now links Funchal and Calheta.',
      ],
      picture: 'sea2',
      body: [
        [
          'Quem divide a estadia entre [dois hotéis](two-hotels) pode fazer a viagem pela costa. As malas seguem por terra.',
          'If you divide your stay between [two hotels](two-hotels), you can travel along the coast. Your bags go by road.',
        ],
      ],
    }),
    article({
      key: 'library',
      date: '2026-02-21',
      name: ['Livros em todos os quartos', 'Books in every room'],
      summary: [
        'Uma pequena estante de autores das ilhas.',
        'A small shelf of writers from the islands.',
      ],
      picture: 'room2',
      body: [
        [
          'Se não acabar o seu, leve-o. Devolve-o da próxima vez.',
          'If you have not finished yours, take it home. You can bring it back next time.',
        ],
      ],
    }),
    article({
      key: 'solar',
      date: '2026-01-15',
      name: ['Piscinas aquecidas pelo sol', 'Pools warmed by the sun'],
      summary: [
        'Os novos painéis já dão conta do inverno.',
        'The new panels are enough even for winter.',
      ],
      picture: 'pool1',
      body: [
        [
          'Estão escondidos nas coberturas e mantêm a água a vinte e sete graus.',
          'They are hidden on the roofs, and keep the water at twenty-seven degrees.',
        ],
      ],
    }),
    article({
      key: 'honey',
      date: '2025-11-04',
      name: ['O primeiro mel da casa', 'Our first honey'],
      summary: ['Seis colmeias, quarenta frascos.', 'Six hives, and forty jars.'],
      picture: 'garden1',
      body: [
        [
          'Sabe a eucalipto e a flor de laranjeira. Há ao pequeno-almoço, enquanto durar.',
          'It tastes of eucalyptus and orange blossom. It is on the breakfast table while it lasts.',
        ],
      ],
    }),
    article({
      key: 'old-path',
      date: '2025-09-22',
      name: ['Uma vereda reaberta', 'An old path reopened'],
      summary: [
        'O caminho dos pescadores volta a descer até ao calhau.',
        'The fishermen’s path goes down to the shore again.',
      ],
      picture: 'cliffs1',
      body: [
        [
          'Ajudámos a repor trezentos degraus. Peça o mapa na receção e leve bons sapatos.',
          'We helped to relay three hundred steps. Ask for the map at reception, and wear good shoes.',
        ],
      ],
    }),
  ],
};
