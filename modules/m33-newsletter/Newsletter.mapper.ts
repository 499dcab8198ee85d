import { defineMapper } from '#src/cms/content-types.ts';
import { formFields } from '#src/forms/form-fields.ts';

export const mapper = defineMapper({
  id: 'M33',
  alias: 'newsletter',
  name: 'Newsletter',
  icon: 'icon-mailbox',
  description: 'A short form that signs a guest up for news.',
  fields: formFields,
});
