import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('imageGallery', {
  name: { pt: 'Galeria', en: 'Gallery' },
  enlarge: { pt: 'Ampliar a imagem {number}', en: 'Enlarge picture {number}' },
  position: { pt: '{number} de {total}', en: '{number} of {total}' },
  previous: { pt: 'Imagem anterior', en: 'Previous picture' },
  next: { pt: 'Imagem seguinte', en: 'Next picture' },
  close: { pt: 'Fechar', en: 'Close' },
});

export type GalleryLabel = keyof typeof labels.entries;
