// A design is a file that someone exported by hand, from any tool.
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { compare } from './compare.ts';

const design = { sensitivity: 'tolerant', allowDouble: true } as const;

/** Without a ground, as Figma exports a frame that has no fill. */
function drawing(scale = 1, left = 10) {
  const shapes = `<rect x="${left}" y="10" width="30" height="20" fill="#c02030"/><rect y="40" width="80" height="20" fill="#004060" opacity=".5"/>`;
  return sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${80 * scale}" height="${60 * scale}" viewBox="0 0 80 60">${shapes}</svg>`,
    ),
  );
}
const opaque = (picture) => picture.flatten({ background: 'white' });
const screenshot = await opaque(drawing()).png().toBuffer();
const moved = await opaque(drawing(1, 14)).png().toBuffer();

describe.each([1, 2])('at %i×', (scale) => {
  test.each([
    ['8-bit colour', (picture) => opaque(picture).png()],
    ['alpha', (picture) => picture.png()],
    ['a palette', (picture) => picture.png({ palette: true })],
    ['16-bit colour', (picture) => opaque(picture).toColourspace('rgb16').png()],
    ['16-bit colour and alpha', (picture) => picture.toColourspace('rgb16').png()],
    ['interlacing', (picture) => picture.png({ progressive: true })],
    ['a Display P3 profile', (picture) => opaque(picture).withIccProfile('p3').png()],
    [
      '16 bits and a Display P3 profile',
      (picture) => opaque(picture).toColourspace('rgb16').withIccProfile('p3').png(),
    ],
  ])('a PNG with %s matches its screenshot, and no other', async (_, save) => {
    const file = await save(drawing(scale)).toBuffer();
    expect(await compare(screenshot, file, { ...design, sensitivity: 'exact' })).toMatchObject({
      difference: 0,
      failure: undefined,
    });
    expect((await compare(moved, file, design)).failure).toMatch(/of the pixels differ/);
  });
});

test('a grey PNG matches a grey screenshot', async () => {
  const grey = await drawing().toColourspace('b-w').png().toBuffer();
  const shot = await opaque(sharp(grey)).toColourspace('srgb').png().toBuffer();
  expect((await compare(shot, grey, design)).difference).toBe(0);
});

function claiming(width: number, height: number) {
  const png = Buffer.from(screenshot);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

test.each([
  ['The file is empty.', Buffer.alloc(0)],
  ['The file is a JPEG. Export it as PNG.', await sharp(screenshot).jpeg().toBuffer()],
  ['The file is not a picture.', Buffer.from('version https://git-lfs.github.com/spec/v1\n')],
  ['It is 30000×30000, and the limit is 32 megapixels.', claiming(30_000, 30_000)],
  ['The file is damaged or cut short.', screenshot.subarray(0, -60)],
])('refuses with: %s', async (message, file) => {
  await expect(compare(screenshot, file, design)).rejects.toThrow(message);
});
