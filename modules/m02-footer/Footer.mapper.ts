import { defineMapper } from '#src/cms/content-types.ts';
import { blocks, defineElement, heading, links, required, text } from '#src/cms/fields/index.ts';

const footerColumn = defineElement({
  alias: 'footerColumn',
  name: 'Footer column',
  icon: 'icon-bulleted-list',
  description: 'A title over a few links.',
  fields: { title: required(heading()), links: required(links()) },
});

export const mapper = defineMapper({
  id: 'M02',
  alias: 'footer',
  name: 'Footer',
  icon: 'icon-navigation-bottom',
  description: 'The links, contact details and small print at the foot of every page.',
  siteWide: true,
  fields: {
    tagline: text({ multiline: true, description: 'A sentence under the hotel’s name.' }),
    linkColumns: blocks(footerColumn, { max: 3, description: 'Up to three.' }),
    smallPrint: text({ description: 'The last line, such as the tourism licence number.' }),
  },
});
