import { headingJson, linkJson, pictureJson, richTextJson, type Stories } from '#src/page/story.ts';

const words = {
  label: headingJson('The island', 'p'),
  title: headingJson('Madeira begins at the <em>door</em>'),
  body: richTextJson(
    '<p>Ten minutes on foot to the cathedral, half an hour by road to the forest.</p>',
  ),
  cta: linkJson('See experiences', 'https://example.com/experiences'),
};

export const stories = {
  Default: { properties: { ...words, ...pictureJson('cliffs') } },
  PictureOnTheRight: { properties: { ...words, ...pictureJson('garden'), imagePosition: 'right' } },
  WithoutPicture: { properties: words },
  MinimalContent: { properties: { title: words.title } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
