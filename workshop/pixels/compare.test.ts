import sharp from 'sharp';
import { expect, test } from 'vitest';
import { compare } from './compare.ts';

const exact = { sensitivity: 'exact' } as const;
const design = { sensitivity: 'tolerant', allowDouble: true } as const;

function picture({ width = 100, height = 100, marked = 0, ground = 255, scale = 1 } = {}) {
  const data = Buffer.alloc(width * height, ground).fill(0, 0, marked);
  return sharp(data, { raw: { width, height, channels: 1 } })
    .resize(width * scale, height * scale, { kernel: 'nearest' })
    .png()
    .toBuffer();
}

test('passes at 0.5% and fails one pixel past it', async () => {
  const baseline = await picture();
  expect(await compare(await picture({ marked: 50 }), baseline, exact)).toMatchObject({
    difference: 0.005,
    failure: undefined,
  });
  expect((await compare(await picture({ marked: 51 }), baseline, exact)).failure).toBe(
    '0.51% of the pixels differ; 0.5% may.',
  );
});

test('sees a faint change of tint when the same browser took both', async () => {
  const [screenshot, baseline] = [await picture({ ground: 244 }), await picture()];
  expect((await compare(screenshot, baseline, exact)).difference).toBe(1);
  expect((await compare(screenshot, baseline, { sensitivity: 'tolerant' })).difference).toBe(0);
});

test('fails a different size, however small, and its diff marks the extra row', async () => {
  const { failure, diff } = await compare(
    await picture({ height: 1001 }),
    await picture({ height: 1000 }),
    exact,
  );
  expect(failure).toBe('The size differs: the screenshot is 100×1001, the baseline 100×1000.');
  const pixels = await sharp(await diff())
    .raw()
    .toBuffer();
  expect([...pixels.subarray(0, 3)]).toEqual([255, 255, 255]);
  expect([...pixels.subarray(-4, -1)]).toEqual([255, 0, 0]);
});

test('takes a design at 2×, but not at 3×, and no regression baseline at 2×', async () => {
  const screenshot = await picture({ marked: 1234 });
  const double = await picture({ marked: 1234, scale: 2 });
  expect(await compare(screenshot, double, design)).toMatchObject({
    difference: 0,
    failure: undefined,
  });
  expect((await compare(await picture(), double, design)).failure).toMatch(/of the pixels differ/);
  expect((await compare(screenshot, await picture({ scale: 3 }), design)).failure).toMatch(
    /300×300\. Export a frame of 100×100, at 1× or 2×/,
  );
  expect((await compare(screenshot, double, exact)).failure).toMatch(/size differs/);
});
