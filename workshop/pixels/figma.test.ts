import sharp from 'sharp';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { startFigmaMock } from '#tests/visual/figma-mock.ts';
import { catalogueOf } from '../catalogue.ts';
import { VIEWPORTS } from '../viewports.ts';
import { downloadDesigns, figmaLink } from './figma.ts';

let mock;
beforeEach(async () => {
  mock = await startFigmaMock();
});
afterEach(() => mock.close());

function entriesOf(...frames) {
  const stories = frames.map((figma, index) => [
    `Story${index}`,
    { properties: {}, figma: { fileKey: 'KEY', ...figma } },
  ]);
  return catalogueOf({
    'modules/m20-spa/Spa.mapper.ts': {
      mapper: { id: 'M20', alias: 'spa', name: 'Spa', fields: {} },
    },
    'modules/m20-spa/Spa.stories.ts': { stories: Object.fromEntries(stories) },
  });
}

const download = (entries, options = {}) =>
  downloadDesigns(entries, { api: mock.api, token: mock.token, scale: 1, ...options });

test('asks once for a file’s frames, and sends the token to the API alone', async () => {
  const downloads = await download(entriesOf({ nodeId: '1-2', mobileNodeId: '1:3' }), { scale: 2 });
  expect(downloads.map(({ path }) => path)).toEqual([
    'modules/m20-spa/baselines/design/modules-m20-spa--story0/desktop-1440x900.png',
    'modules/m20-spa/baselines/design/modules-m20-spa--story0/mobile-375x812.png',
  ]);
  expect(await sharp(downloads[1].png).metadata()).toMatchObject({ width: 750, height: 1624 });
  expect(mock.requests).toMatchObject([
    { pathname: '/v1/images/KEY', ids: '1:2,1:3', format: 'png', scale: '2', token: mock.token },
    { token: undefined },
    { token: undefined },
  ]);
});

test('names each frame that is missing or of the wrong size, and still gets the rest', async () => {
  const entries = entriesOf(
    { nodeId: '9:9' },
    { fileKey: 'GONE', nodeId: '1:2' },
    { nodeId: '1:4' },
    { nodeId: '1:2' },
  );
  expect((await download(entries)).map(({ failure }) => failure)).toEqual([
    expect.stringContaining('could not render the node 9:9'),
    'The node 1:4 is 1440×620, but a desktop frame must be 1440×900.',
    undefined,
    'Figma answered 404 for the file GONE: Not found.',
  ]);
});

test('says what a refused token needs', async () => {
  const [{ failure }] = await download(entriesOf({ nodeId: '1:2' }), { token: 'expired' });
  expect(failure).toMatch(/403.*Invalid token.*file_content:read/);
});

test('waits out a short rate limit, and reports a long one', async () => {
  mock.limits = [0];
  expect(await download(entriesOf({ nodeId: '1:2' }))).toMatchObject([{ png: expect.any(Buffer) }]);
  mock.limits = [86_400];
  expect(await download(entriesOf({ nodeId: '1:2' }))).toMatchObject([
    { failure: expect.stringContaining('Try again in 86400 s') },
  ]);
});

test('links to a node in the form that Figma’s own links have', () => {
  const [entry] = entriesOf({ nodeId: '1:2' });
  expect(VIEWPORTS.map((viewport) => figmaLink(entry, viewport))).toEqual([
    'https://www.figma.com/design/KEY/?node-id=1-2',
    undefined,
  ]);
});
