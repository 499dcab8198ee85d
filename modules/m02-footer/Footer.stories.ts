import type { Link } from '#src/cms/fields/index.ts';
import { inlineHtml } from '#src/cms/html/sanitise.ts';
import { blocksJson, headingJson, linkJson, type Stories } from '#src/page/story.ts';

const link = (label: string, newTab = false): Link => ({
  label,
  href: `https://example.com/${label.toLowerCase()}`,
  newTab,
});
const column = (title: string, ...names: string[]): Record<string, unknown> => ({
  title: headingJson(title),
  links: names.flatMap((name) => linkJson(name, link(name).href)),
});
const offer = inlineHtml('Two hotels, <em>one island</em>');

export const stories = {
  Default: {
    properties: {
      tagline: 'A grand hotel between the mountains and the bay.',
      linkColumns: blocksJson(
        'footerColumn',
        column('Stay', 'Rooms', 'Dining', 'Contact'),
        column('Discover', 'Spa', 'Events'),
      ),
      smallPrint: 'An example, with invented details.',
    },
    page: {
      contact: {
        streetAddress: 'Avenida das Magnólias, 1',
        postalCode: '9000-000',
        locality: 'Funchal',
        phone: '+351 291 000 002',
        email: 'hello@example.com',
      },
      shared: {
        legalLinks: [link('Privacy'), link('Terms')],
        socialLinks: [link('Instagram', true)],
        promotions: offer
          ? [
              {
                title: { tag: 'h3', ...offer },
                description: 'Half the week in Funchal, half in Calheta.',
                link: link('Itinerary'),
              },
            ]
          : [],
      },
    },
  },
  MinimalContent: { properties: { tagline: 'A grand hotel between the mountains and the bay.' } },
  // As on the error page while the CMS is down.
  EmptyState: { properties: {} },
} satisfies Stories;
