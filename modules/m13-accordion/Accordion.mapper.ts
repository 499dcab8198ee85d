import { defineMapper } from '#src/cms/content-types.ts';
import { blocks, defineElement, heading, required, richText } from '#src/cms/fields/index.ts';

const accordionItem = defineElement({
  alias: 'accordionItem',
  name: 'Accordion item',
  fields: { title: required(heading()), body: required(richText()) },
});

export const mapper = defineMapper({
  id: 'M13',
  alias: 'accordion',
  name: 'Accordion',
  fields: { label: heading(), title: heading(), items: required(blocks(accordionItem)) },
});
