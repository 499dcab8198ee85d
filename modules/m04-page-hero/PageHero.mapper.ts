import { defineMapper } from '#src/cms/content-types.ts';
import { heading, required, responsiveImage } from '#src/cms/fields/index.ts';
import { backgroundLoop } from '#src/video/fields.ts';

export const mapper = defineMapper({
  id: 'M04',
  alias: 'pageHero',
  name: 'Page Hero',
  icon: 'icon-billboard',
  description: 'A large title over a picture, to open a page.',
  fields: {
    label: heading(),
    title: required(heading()),
    subtitle: heading(),
    image: responsiveImage(),
    loop: backgroundLoop(),
  },
});
