import { block, blocks, heading, link, links, text } from './builders/values.ts';

export const shared = {
  key: 'shared',
  parent: null,
  contentType: 'sharedRoot',
  name: 'Shared',
  properties: {
    legalLinks: links([{ to: 'savoy-signature/privacy' }, { to: 'savoy-signature/terms' }]),
    socialLinks: links([
      { to: 'https://example.com/instagram', text: 'Instagram' },
      { to: 'https://example.com/facebook', text: 'Facebook' },
      { to: 'https://example.com/youtube', text: 'YouTube' },
    ]),
    promotions: blocks([
      block('promotion', {
        title: heading(['Dois hotéis, <em>uma ilha</em>', 'Two hotels, <em>one island</em>'], 'h2'),
        description: text([
          'Metade da semana no Funchal, metade na Calheta. As malas ficam por nossa conta.',
          'Half the week in Funchal, half in Calheta. We will see to the luggage.',
        ]),
        link: link({
          to: 'savoy-signature/two-hotels',
          text: ['Ver o roteiro', 'See the itinerary'],
        }),
      }),
    ]),
  },
};
