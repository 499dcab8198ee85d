import { defineMapper } from '#src/cms/content-types.ts';
import { heading, required, richText } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M06',
  alias: 'richText',
  name: 'Rich Text',
  icon: 'icon-paragraph',
  description: 'Running text, with lists, tables, links and pictures.',
  fields: { label: heading(), title: heading(), body: required(richText({ name: 'Text' })) },
});
