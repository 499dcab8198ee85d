import { bookingBar, cardGrid, contentPage } from '#demo/content/builders/index.ts';

export const grandHotels = cardGrid({
  label: 'Funchal',
  title: ['Os grandes <em>clássicos</em>', 'The grand <em>classics</em>'],
  cards: [
    {
      title: 'Savoy Palace',
      text: [
        'O grande hotel da cidade, aberto sobre a baía.',
        'The city’s grand hotel, open to the bay.',
      ],
      picture: 'savoy-palace/pool1',
      link: { to: 'savoy-palace/home', text: ['Visitar o Savoy Palace', 'Visit Savoy Palace'] },
    },
    {
      title: 'Royal Savoy',
      text: ['Elegância de sempre, com os pés na água.', 'Old-world grace at the water’s edge.'],
      picture: 'royal-savoy/sea1',
      link: { to: 'royal-savoy/home', text: ['Visitar o Royal Savoy', 'Visit Royal Savoy'] },
    },
    {
      title: 'The Reserve',
      text: ['Só suites, e toda a discrição.', 'Only suites, and every discretion.'],
      picture: 'the-reserve/room1',
      link: { to: 'the-reserve/home', text: ['Visitar o The Reserve', 'Visit The Reserve'] },
    },
  ],
});

export const freeSpirits = cardGrid({
  label: ['Funchal e Calheta', 'Funchal and Calheta'],
  title: ['Os espíritos <em>livres</em>', 'The free <em>spirits</em>'],
  cards: [
    {
      title: 'Saccharum',
      text: ['Cana, rum e poentes demorados.', 'Cane, rum and lingering sunsets.'],
      picture: 'saccharum/cliffs1',
      link: { to: 'saccharum/home', text: ['Visitar o Saccharum', 'Visit Saccharum'] },
    },
    {
      title: 'Calheta Beach',
      text: ['Areia dourada para toda a família.', 'Golden sand for all the family.'],
      picture: 'calheta-beach/sea2',
      link: { to: 'calheta-beach/home', text: ['Visitar o Calheta Beach', 'Visit Calheta Beach'] },
    },
    {
      title: 'Gardens',
      text: ['Verde, lento e só para adultos.', 'Green, slow and for adults only.'],
      picture: 'gardens/garden1',
      link: { to: 'gardens/home', text: ['Visitar o Gardens', 'Visit Gardens'] },
    },
    {
      title: 'Hotel Next',
      text: ['Música no terraço, mar à porta.', 'Music on the roof, sea at the door.'],
      picture: 'hotel-next/pool1',
      link: { to: 'hotel-next/home', text: ['Visitar o Hotel Next', 'Visit Hotel Next'] },
    },
  ],
});

export const hotels = contentPage({
  key: 'hotels',
  name: ['Hotéis', 'Hotels'],
  title: ['Sete casas, sete <em>feitios</em>', 'Seven houses, seven <em>characters</em>'],
  summary: [
    'Cinco no Funchal, dois na Calheta, nenhum igual ao outro.',
    'Five in Funchal, two in Calheta, no two alike.',
  ],
  picture: 'pool1',
  modules: [
    grandHotels,
    freeSpirits,
    bookingBar('inline', ['Já <em>escolheu</em>?', 'Made your <em>choice</em>?']),
  ],
});
