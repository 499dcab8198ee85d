import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('footer', {
  promotions: { pt: 'Ofertas', en: 'Offers' },
  links: { pt: 'Rodapé', en: 'Footer' },
  hotels: { pt: 'Os nossos hotéis', en: 'Our hotels' },
  social: { pt: 'Redes sociais', en: 'Social media' },
  legal: { pt: 'Informação legal', en: 'Legal information' },
});
