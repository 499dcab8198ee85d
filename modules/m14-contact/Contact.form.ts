import { defineForm } from '#src/forms/form-type.ts';
import { translate } from '#src/i18n/labels.ts';
import { labels } from './Contact.labels.ts';
import { mapper } from './Contact.mapper.ts';

export const form = defineForm(mapper, (_, audience) => {
  const t = translate(labels, audience);
  return [
    { name: 'name', label: t('name'), type: 'text', required: true },
    { name: 'email', label: t('email'), type: 'email', required: true },
    { name: 'phone', label: t('phone'), type: 'phone', required: false },
    { name: 'message', label: t('message'), type: 'longText', required: true },
    { name: 'consent', label: t('consent'), type: 'consent', required: true },
  ];
});
