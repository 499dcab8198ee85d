import sharp from 'sharp';
import { expect, test } from 'vitest';
import { compact } from './compact.ts';
import { compare } from './compare.ts';

test.each([
  ['few', 64, true],
  ['many', 1, false],
])('a baseline of %s colours matches its own screenshot', async (_, step, isPalette) => {
  const colours = Array.from({ length: 128 * 128 }, (_, at) => [(at % 128) * 2, (at >> 7) * 2, 90]);
  const data = Buffer.from(colours.flat().map((level) => level - (level % step)));
  const screenshot = await sharp(data, { raw: { width: 128, height: 128, channels: 3 } })
    .png()
    .toBuffer();
  const baseline = await compact(screenshot);
  expect(await sharp(baseline).metadata()).toMatchObject({ isPalette });
  expect((await compare(screenshot, baseline, { sensitivity: 'exact' })).difference).toBe(0);
});
