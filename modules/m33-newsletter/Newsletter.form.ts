import { defineForm } from '#src/forms/form-type.ts';
import { translate } from '#src/i18n/labels.ts';
import { labels } from './Newsletter.labels.ts';
import { mapper } from './Newsletter.mapper.ts';

export const form = defineForm(mapper, (_, audience) => {
  const t = translate(labels, audience);
  return [
    { name: 'email', label: t('email'), type: 'email', required: true },
    { name: 'consent', label: t('consent'), type: 'consent', required: true },
  ];
});
