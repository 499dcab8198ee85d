import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('venues', {
  caption: { pt: 'Número de pessoas em cada disposição', en: 'Number of guests in each layout' },
  venue: { pt: 'Espaço', en: 'Venue' },
  area: { pt: '{area} m²', en: '{area} m²' },
  ceiling: { pt: '{ceiling} m de pé-direito', en: '{ceiling} m high' },
  notOffered: { pt: 'Não disponível', en: 'Not offered' },
  theatre: { pt: 'Plateia', en: 'Theatre' },
  classroom: { pt: 'Escola', en: 'Classroom' },
  boardroom: { pt: 'Reunião', en: 'Boardroom' },
  uShape: { pt: 'Em U', en: 'U-shape' },
  banquet: { pt: 'Banquete', en: 'Banquet' },
  cabaret: { pt: 'Cabaré', en: 'Cabaret' },
  cocktail: { pt: 'Cocktail', en: 'Cocktail' },
});
