import sharp from 'sharp';
import { compare, THRESHOLD } from './compare.ts';

/** A palette halves a baseline. Where it would use up the threshold, every colour is kept. */
export async function compact(screenshot: Buffer): Promise<Buffer> {
  const encode = (options = {}): Promise<Buffer> =>
    sharp(screenshot)
      .removeAlpha()
      .png({ compressionLevel: 9, ...options })
      .toBuffer();
  const small = await encode({ palette: true, dither: 0, effort: 7 });
  const { difference } = await compare(screenshot, small, { sensitivity: 'exact' });
  return difference <= THRESHOLD / 5 ? small : encode();
}
