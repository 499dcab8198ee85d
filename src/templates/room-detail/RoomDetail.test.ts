import { expect, test } from 'vitest';
import { blocksJson, headingJson, pageJson, pictureJson } from '#src/page/story.ts';
import { SITES } from '#src/sites/sites.ts';
import { findElements } from '#tests/find-elements.ts';
import { renderPageStory } from '#tests/render-story.ts';
import { pageType } from './RoomDetail.page.ts';
import { stories } from './RoomDetail.stories.ts';

const render = (changed, example = {}) => {
  const properties = { ...stories.Default.properties, relatedRooms: [], ...changed };
  return renderPageStory(pageType, { ...stories.Default, properties }, example);
};
const bookings = (html) =>
  findElements(html, '.button')
    .filter((button) => button['data-book'])
    .map(({ href }) => Object.fromEntries(new URL(href).searchParams));

test('has one Book button with its code, whether or not the editor’s hero opens the page', async () => {
  const hero = blocksJson('pageHero', { title: headingJson('Above', 'h1'), ...pictureJson('sea') });
  for (const modules of [null, hero])
    expect(bookings((await render({ modules })).html)).toMatchObject([{ room: 'OST' }]);
});

test('a related room is booked at its own hotel, and a page that is no room is noticed', async () => {
  const { root } = SITES.find(({ key }) => key === 'savoy-palace');
  const suite = {
    ...pageJson('Far Suite', '/rooms/far/', { roomCode: 'FAR' }),
    contentType: 'roomDetailPage',
    route: { path: '/rooms/far/', startItem: { id: root, path: root } },
  };
  const relatedRooms = [pageJson('Spa', '/spa/'), suite];
  const { html, logs } = await render({ relatedRooms }, { site: 'gardens' });
  expect(bookings(html)).toMatchObject([{ level: 'chain' }, { room: 'FAR', hotel: '7990' }]);
  expect(logs).toMatchObject([{ code: 'field.wrongPage' }]);
});

test('a floor plan is described, and opens at full size', async () => {
  const floorPlan = [{ ...pictureJson('room').imageDesktop[0], url: '/media/a/plan.png' }];
  const { html } = await render({ floorPlan });
  expect(findElements(html, 'img').at(-1)).toMatchObject({ alt: 'Floor plan: Ocean Suite' });
  expect(findElements(html, '.button--text')).toMatchObject([{ href: '/media/a/plan.png' }]);
});
