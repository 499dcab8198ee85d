import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('prose', {
  table: { pt: 'Tabela: {name}', en: 'Table: {name}' },
  video: { pt: 'Ver o vídeo em {place}', en: 'Watch the video at {place}' },
  play: { pt: 'Ver o vídeo', en: 'Play the video' },
  provider: {
    pt: 'Reproduzido pelo {provider}, que pode usar cookies',
    en: 'Plays from {provider}, which may use cookies',
  },
  audio: { pt: 'Ouvir em {place}', en: 'Listen at {place}' },
  map: { pt: 'Ver o mapa em {place}', en: 'See the map at {place}' },
  picture: { pt: 'Ver a imagem em {place}', en: 'See the picture at {place}' },
  other: { pt: 'Abrir {place}', en: 'Open {place}' },
});
