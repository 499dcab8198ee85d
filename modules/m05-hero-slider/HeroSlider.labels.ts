import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('heroSlider', {
  name: { pt: 'Destaques', en: 'Highlights' },
  carousel: { pt: 'carrossel', en: 'carousel' },
  slide: { pt: 'Destaque {number} de {total}', en: 'Slide {number} of {total}' },
  previous: { pt: 'Destaque anterior', en: 'Previous slide' },
  next: { pt: 'Destaque seguinte', en: 'Next slide' },
  pause: { pt: 'Pausar a apresentação', en: 'Pause the slides' },
  play: { pt: 'Retomar a apresentação', en: 'Play the slides' },
});

export type SliderLabel = keyof typeof labels.entries;
