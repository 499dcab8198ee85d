import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { CROP_SIZES, SCENES } from '../content/model.ts';
import { drawPicture, sceneSvg } from './index.ts';
import { Stage } from './stage.ts';

const drawing = { scene: 'room', site: 'savoy-palace', seed: 1, crop: 'desktop' } as const;

async function thumbnail(seed: number) {
  return sharp(await drawPicture({ ...drawing, seed }))
    .resize(32, 18)
    .raw()
    .toBuffer();
}

describe('demo pictures', { timeout: 60_000 }, () => {
  it.each(['desktop', 'mobile'] as const)('draws a JPEG of the %s size', async (crop) => {
    const picture = await drawPicture({ ...drawing, crop });
    expect(await sharp(picture).metadata()).toMatchObject({ format: 'jpeg', ...CROP_SIZES[crop] });
  });

  it('gives the same bytes for the same drawing', async () => {
    const [first, second] = await Promise.all([drawPicture(drawing), drawPicture(drawing)]);
    expect(first.equals(second)).toBe(true);
  });

  it.each([1, 10])('draws visibly different rooms for seeds %i apart', async (gap) => {
    const [first, ...others] = await Promise.all([0, 1, 2, 3].map((n) => thumbnail(1 + n * gap)));
    for (const other of others) {
      const difference = other.reduce((sum, value, at) => sum + Math.abs(value - first![at]!), 0);
      expect(difference / other.length).toBeGreaterThan(15);
    }
  });

  it('changes the time of day among seeds numbered in tens', () => {
    const skies = [1, 11, 21, 31, 41].map(
      (seed) => /stop-color="(#\w+)"/.exec(sceneSvg({ ...drawing, scene: 'sea', seed }))?.[1],
    );
    expect(new Set(skies).size).toBe(3);
  });

  it('colours a picture by its site, and an unknown site as the group', () => {
    const navy = 'stop-color="#24457a"';
    const stone = 'stop-color="#7d8494"';
    const skies = (site: string) =>
      [0, 1, 2, 3, 4].map((seed) => sceneSvg({ ...drawing, site, seed })).join('');
    expect(skies('savoy-palace').includes(navy)).toBe(true);
    expect(skies('savoy-palace').includes(stone)).toBe(false);
    expect(skies('constructor').includes(stone)).toBe(true);
  });

  it.each(SCENES)('makes the same choices for both crops of a %s', (scene) => {
    const between = vi.spyOn(Stage.prototype, 'between');
    const [desktop, mobile] = (['desktop', 'mobile'] as const).map((crop) =>
      [0, 1, 2].map((seed) => {
        between.mockClear();
        sceneSvg({ ...drawing, scene, seed, crop });
        return between.mock.calls.length;
      }),
    );
    between.mockRestore();
    expect(mobile).toEqual(desktop);
  });

  it.each(SCENES)('writes every %s without text, filters or broken numbers', (scene) => {
    for (const seed of [0, 1, 2, 3, 4, -5, 2 ** 40]) {
      expect(
        /<text|<filter|NaN|Infinity|undefined/.exec(sceneSvg({ ...drawing, scene, seed }))?.[0],
      ).toBeUndefined();
    }
  });
});
