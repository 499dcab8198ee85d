import { headingJson, pageJson, pictureJson, type Stories } from '#src/page/story.ts';

const pages = [
  pageJson('Ocean Suite', '/rooms/ocean-suite/', {
    summary: 'Three rooms, all facing the sea.',
    ...pictureJson('room'),
  }),
  pageJson('Dining', '/dining/', {
    summary: 'The island in seven courses.',
    ...pictureJson('table'),
  }),
  pageJson('Spa', '/spa/', { summary: 'Warm water and volcanic stone.', ...pictureJson('pool') }),
];

const header = {
  label: headingJson('Highlights', 'p'),
  title: headingJson('The best of the <em>house</em>'),
};

export const stories = {
  Default: { properties: { ...header, pages } },
  TwoPages: { properties: { ...header, pages: pages.slice(1) } },
  MinimalContent: { properties: { pages: [pageJson('Spa', '/spa/')] } },
  EmptyState: { properties: { ...header, pages: [] }, hidden: true },
} satisfies Stories;
