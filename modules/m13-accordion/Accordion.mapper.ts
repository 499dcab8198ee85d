import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  defineElement,
  heading,
  required,
  richText,
  toggle,
} from '#src/cms/fields/index.ts';
import { wordsOf } from '#src/cms/html/sanitise.ts';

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
  fields: {
    label: heading(),
    title: heading(),
    items: required(blocks(accordionItem)),
    isFaq: toggle({
      name: 'Frequently asked questions',
      description: 'Tells search engines that each title is a question, and its text the answer.',
    }),
  },
  structuredData: ({ isFaq, items }, { url }) =>
    isFaq
      ? {
          '@type': 'FAQPage',
          '@id': `${url}#faq`,
          mainEntity: items.map(({ title, body }) => ({
            '@type': 'Question',
            name: title.text,
            acceptedAnswer: { '@type': 'Answer', text: wordsOf(body) },
          })),
        }
      : undefined,
});
