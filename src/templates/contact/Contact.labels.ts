import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('contactPage', {
  address: { pt: 'Morada', en: 'Address' },
  phone: { pt: 'Telefone', en: 'Telephone' },
  email: { pt: 'Email', en: 'Email' },
});
