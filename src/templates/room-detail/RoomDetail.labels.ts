import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('rooms', {
  room: { pt: 'Quarto', en: 'Room' },
  suite: { pt: 'Suite', en: 'Suite' },
  villa: { pt: 'Villa', en: 'Villa' },
  filter: { pt: 'Filtrar por categoria', en: 'Filter by category' },
  allFilter: { pt: 'Todos', en: 'All' },
  roomFilter: { pt: 'Quartos', en: 'Rooms' },
  suiteFilter: { pt: 'Suites', en: 'Suites' },
  villaFilter: { pt: 'Villas', en: 'Villas' },
  total: {
    pt: { one: '{count} opção', other: '{count} opções' },
    en: { one: '{count} option', other: '{count} options' },
  },
  none: {
    pt: 'De momento não há nada para mostrar aqui.',
    en: 'There is nothing to show here at the moment.',
  },
  pages: { pt: 'Páginas', en: 'Pages' },
  page: { pt: 'Página {number}', en: 'Page {number}' },
  previous: { pt: 'Página anterior', en: 'Previous page' },
  next: { pt: 'Página seguinte', en: 'Next page' },
  more: { pt: 'Ver detalhes', en: 'See details' },
  area: { pt: 'Área', en: 'Size' },
  squareMetres: { pt: '{area} m²', en: '{area} m²' },
  occupancy: { pt: 'Ocupação', en: 'Sleeps' },
  guests: {
    pt: { one: '{count} hóspede', other: 'Até {count} hóspedes' },
    en: { one: '{count} guest', other: 'Up to {count} guests' },
  },
  bed: { pt: 'Cama', en: 'Bed' },
  outlook: { pt: 'Vista', en: 'View' },
  amenities: { pt: 'Comodidades', en: 'Amenities' },
});
