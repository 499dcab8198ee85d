import { headingJson, pictureJson, type Stories } from '#src/page/story.ts';

const words = {
  label: headingJson('Spa', 'p'),
  title: headingJson('Water, light and <em>silence</em>', 'h1'),
  subtitle: headingJson('An entire floor given over to rest.', 'p'),
};

export const stories = {
  Default: { properties: { ...words, ...pictureJson('pool') } },
  WithoutPicture: { properties: words },
  LongWords: {
    properties: {
      ...pictureJson('garden'),
      title: headingJson(
        'Celebrations, conferences and every other reason to gather by the sea',
        'h1',
      ),
      subtitle: headingJson(
        'Four ballrooms, two terraces and a garden, for twelve guests or for nine hundred, with one planner from the first call to the last dance.',
        'p',
      ),
    },
  },
  MinimalContent: { properties: { title: headingJson('Privacy', 'h1') } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
