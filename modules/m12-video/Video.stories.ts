import { headingJson, pictureJson, type Stories } from '#src/page/story.ts';

export const stories = {
  Default: {
    properties: {
      label: headingJson('Film', 'p'),
      title: headingJson('A day by the <em>sea</em>'),
      videoAddress: 'https://youtu.be/aB3_dE6-gH9',
      caption: 'From first light to the last table, in two minutes.',
      ...pictureJson('sea'),
    },
  },
  MinimalContent: {
    properties: { videoFile: [{ id: '1', name: 'Sea', url: '/media/stories/sea.mp4', bytes: 36 }] },
  },
  EmptyState: { properties: { title: headingJson('A day by the sea') }, hidden: true },
} satisfies Stories;
