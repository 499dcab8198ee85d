import { defineMapper } from '#src/cms/content-types.ts';
import { link, required, text } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: 'M22',
  alias: 'alertBanner',
  name: 'Alert Banner',
  icon: 'icon-bell',
  description: 'A short message above every page, which a guest can dismiss.',
  siteWide: true,
  fields: {
    message: required(
      text({
        description: 'One sentence. If you change it, guests who dismissed it see it again.',
      }),
    ),
    link: link(),
  },
});
