import { defineMapper } from '#src/cms/content-types.ts';
import { blocks, defineElement, heading, required, richText } from '#src/cms/fields/index.ts';

const accordionItem = defineElement({
  alias: 'accordionItem',
  name: 'Accordion item',
  icon: 'icon-help-alt',
  description: 'A title, and the text that it opens.',
  fields: { title: required(heading()), body: required(richText({ name: 'Text' })) },
});

export const mapper = defineMapper({
  id: 'M13',
  alias: 'accordion',
  name: 'Accordion',
  icon: 'icon-rows-3',
  description: 'Titles that open to show their text, such as questions and answers.',
  fields: { label: heading(), title: heading(), items: required(blocks(accordionItem)) },
});
