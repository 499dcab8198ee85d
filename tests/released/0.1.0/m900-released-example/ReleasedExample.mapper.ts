import { defineMapper } from '../../src/cms/content-types.ts';
import { heading, link, required, responsiveImage, text } from '../../src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M900',
  alias: 'releasedExample',
  name: 'Released Example',
  fields: {
    title: required(heading()),
    description: text({ multiline: true }),
    link: link(),
    image: responsiveImage(),
  },
});
