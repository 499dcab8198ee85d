import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('loop', {
  pause: { pt: 'Pausar o vídeo de fundo', en: 'Pause the background video' },
  play: { pt: 'Retomar o vídeo de fundo', en: 'Play the background video' },
});
