import { defineMapper } from '#src/cms/content-types.ts';
import { formFields } from '#src/forms/form-fields.ts';

export const mapper = defineMapper({
  id: 'M14',
  alias: 'contact',
  name: 'Contact',
  icon: 'icon-message',
  description: 'A ready-made form through which guests write to the hotel.',
  fields: formFields,
});
