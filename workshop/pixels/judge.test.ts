import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { browserOf, readIfThere } from './baselines.ts';
import { judge } from './judge.ts';

vi.mock('./baselines.ts');

const plain = (background) =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();

async function verdict(baseline, recorded, kind = 'regression') {
  vi.mocked(readIfThere).mockReturnValue(baseline);
  vi.mocked(browserOf).mockReturnValue(recorded);
  const shot = { story: 'ui-tag--default', kind, baseline: 'a.png', browser: 'Chromium 2' };
  return (await judge(shot, await plain('white'))).row;
}

test('a missing baseline fails, and says how to get one', async () => {
  expect((await verdict()).failure).toBe(
    'There is no regression baseline. Run npm run visual:update -- --story ui-tag--default',
  );
  expect((await verdict(undefined, undefined, 'design')).failure).toBe(
    'There is no design baseline. Run savoy-edge visual figma, or export the frame to a.png.',
  );
});

test('a baseline that cannot be read is named', async () => {
  expect((await verdict(Buffer.alloc(0))).failure).toBe(
    'a.png cannot be read as a PNG. The file is empty.',
  );
});

test('another browser fails nothing by itself, but is named when something fails', async () => {
  expect(await verdict(await plain('white'), 'Chromium 1')).toMatchObject({
    failure: undefined,
    warning: undefined,
  });
  expect((await verdict(await plain('black'), 'Chromium 1')).warning).toMatch(
    /from Chromium 1 and this is Chromium 2/,
  );
  expect((await verdict(await plain('black'), 'Chromium 2')).warning).toBeUndefined();
});
