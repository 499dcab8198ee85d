import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('bookButton', {
  stay: { pt: 'Reservar', en: 'Book now' },
  room: { pt: 'Reservar este quarto', en: 'Book this room' },
  offer: { pt: 'Reservar esta oferta', en: 'Book this offer' },
});
