import pixelmatch from 'pixelmatch';
import sharp from 'sharp';

/** The share of a picture's pixels that may differ. */
export const THRESHOLD = 0.005;

/** The most that Figma exports. */
const MOST_PIXELS = 32_000_000;

// `exact` sees a tint or a thin line of text that has moved. `tolerant` is for a baseline that other
// software drew, and overlooks how the edges of letters are smoothed.
const SENSITIVITY = {
  exact: { threshold: 0.02, includeAA: true },
  tolerant: { threshold: 0.1, includeAA: false },
};

export interface Comparing {
  sensitivity: keyof typeof SENSITIVITY;
  /** A design may have been exported at 2×. */
  allowDouble?: boolean;
}

export interface Comparison {
  /** From 0 to 1. */
  difference: number;
  /** Why it fails, if it does. */
  failure: string | undefined;
  /** A PNG of the baseline, faded, with what differs in red. */
  diff: () => Promise<Buffer>;
}

interface Pixels {
  data: Buffer;
  width: number;
  height: number;
}

export async function compare(
  screenshot: Buffer,
  baseline: Buffer,
  { sensitivity, allowDouble = false }: Comparing,
): Promise<Comparison> {
  const [actual, stored] = await Promise.all([decode(screenshot), decode(baseline)]);
  const isDouble = stored.width === actual.width * 2 && stored.height === actual.height * 2;
  const expected = allowDouble && isDouble ? halved(stored) : stored;
  const width = Math.max(actual.width, expected.width);
  const height = Math.max(actual.height, expected.height);
  const [before, after] = [padded(expected, width, height), padded(actual, width, height)];
  const count = (output?: Buffer): number =>
    pixelmatch(before, after, output, width, height, { ...SENSITIVITY[sensitivity], alpha: 0.2 });
  const difference = count() / (width * height);

  let failure: string | undefined;
  if (sizeOf(actual) !== sizeOf(expected)) {
    failure = `The size differs: the screenshot is ${sizeOf(actual)}, the baseline ${sizeOf(stored)}.`;
    if (allowDouble) failure += ` Export a frame of ${sizeOf(actual)}, at 1× or 2×.`;
  } else if (difference > THRESHOLD) {
    failure = `${percent(difference)} of the pixels differ; ${percent(THRESHOLD)} may.`;
  }
  const diff = (): Promise<Buffer> => {
    const output = Buffer.alloc(width * height * 4);
    count(output);
    return sharp(output, { raw: { width, height, channels: 4 } })
      .png()
      .toBuffer();
  };
  return { difference, failure, diff };
}

export function percent(share: number): string {
  return `${Number((share * 100).toFixed(2))}%`;
}

function sizeOf({ width, height }: Pixels): string {
  return `${width}×${height}`;
}

/** A Figma frame without a fill is transparent, and is taken to stand on white. */
async function decode(png: Buffer): Promise<Pixels> {
  if (png.length === 0) throw new Error('The file is empty.');
  const { format, width, height } = await sharp(png, { limitInputPixels: false })
    .metadata()
    .catch(() => {
      throw new Error('The file is not a picture.');
    });
  if (format !== 'png') throw new Error(`The file is a ${format.toUpperCase()}. Export it as PNG.`);
  if (width * height > MOST_PIXELS)
    throw new Error(`It is ${width}×${height}, and the limit is ${MOST_PIXELS / 1e6} megapixels.`);
  const { data, info } = await sharp(png)
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch(() => {
      throw new Error('The file is damaged or cut short.');
    });
  return { data, width: info.width, height: info.height };
}

/** The mean of each four pixels. Sharp's kernels reach further, and would blur every edge. */
function halved(source: Pixels): Pixels {
  const [width, height, row] = [source.width / 2, source.height / 2, source.width * 4];
  const data = Buffer.alloc(width * height * 4);
  const at = (index: number): number => source.data[index] ?? 0;
  for (let index = 0; index < data.length; index += 1) {
    const pixel = index >> 2;
    const from = Math.floor(pixel / width) * 2 * row + (pixel % width) * 8 + (index & 3);
    data[index] = (at(from) + at(from + 4) + at(from + row) + at(from + row + 4) + 2) >> 2;
  }
  return { data, width, height };
}

/** On a magenta ground, so that what only one picture has shows as a difference. */
function padded(source: Pixels, width: number, height: number): Buffer {
  if (source.width === width && source.height === height) return source.data;
  const data = Buffer.alloc(width * height * 4, Buffer.from([255, 0, 255, 255]));
  const row = source.width * 4;
  for (let y = 0; y < source.height; y += 1)
    source.data.copy(data, y * width * 4, y * row, (y + 1) * row);
  return data;
}
