import { defineMapper } from '#src/cms/content-types.ts';
import { heading, required, responsiveImage } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M04',
  alias: 'pageHero',
  name: 'Page Hero',
  fields: {
    label: heading(),
    title: required(heading()),
    subtitle: heading(),
    image: responsiveImage(),
  },
});
