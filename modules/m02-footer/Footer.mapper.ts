import { defineMapper } from '#src/cms/content-types.ts';
import { blocks, defineElement, heading, links, required, text } from '#src/cms/fields/index.ts';

const footerColumn = defineElement({
  alias: 'footerColumn',
  name: 'Footer column',
  fields: { title: required(heading()), links: required(links()) },
});

export const mapper = defineMapper({
  id: 'M02',
  alias: 'footer',
  name: 'Footer',
  siteWide: true,
  fields: {
    tagline: text({ multiline: true }),
    linkColumns: blocks(footerColumn, { max: 3 }),
    smallPrint: text(),
  },
});
