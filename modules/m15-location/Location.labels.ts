import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('location', {
  directions: { pt: 'Como chegar', en: 'Directions' },
  directionsIn: { pt: 'Como chegar, no {app}', en: 'Directions in {app}' },
});
