import {
  blocksJson,
  headingJson,
  pictureJson,
  richTextJson,
  type Stories,
} from '#src/page/story.ts';

const contact = {
  streetAddress: 'Avenida das Magnólias, 1',
  postalCode: '9000-000',
  locality: 'Funchal',
  coordinates: { latitude: 32.6445, longitude: -16.9215 },
};

export const stories = {
  Default: {
    properties: {
      label: headingJson('Location', 'p'),
      title: headingJson('Between the town and the <em>sea</em>'),
      body: richTextJson('<p>The drive leads to the door, and we park the car.</p>'),
      nearby: blocksJson(
        'nearbyPlace',
        { place: 'Airport', distance: '25 minutes by car' },
        { place: 'Old town', distance: '10 minutes on foot' },
        { place: 'Forest', distance: '30 minutes by car' },
      ),
      ...pictureJson('cliffs'),
    },
    page: { contact },
  },
  MinimalContent: {
    properties: { address: 'The Boathouse\nRua do Cais, 4\nFunchal', coordinates: '32.65, -16.9' },
    page: { contact },
  },
  /** It needs nothing of its own: the hotel's root has the address. */
  EmptyState: { properties: {}, page: { contact } },
} satisfies Stories;
