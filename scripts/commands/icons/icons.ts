// The bitmaps that browsers and phones ask for by name, drawn from a site's SVG icon.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { PROJECT_ROOT } from '#scripts/project.ts';

const ICO_SIZE = 32;
const TOUCH_SIZE = 180;

/** Reads `public/favicons/<key>.svg`. Gives the paths of the files that it wrote. */
export async function writeIcons(key: string): Promise<string[]> {
  const stem = `public/favicons/${key}`;
  const source = join(PROJECT_ROOT, `${stem}.svg`);
  if (!existsSync(source)) throw new Error(`${key} has no icon: add ${stem}.svg.`);
  const svg = readFileSync(source);
  const files = { [`${stem}.ico`]: await icoOf(svg), [`${stem}-touch.png`]: await touchOf(svg) };
  for (const [path, bytes] of Object.entries(files)) writeFileSync(join(PROJECT_ROOT, path), bytes);
  return Object.keys(files);
}

function drawn(svg: Buffer, size: number): Sharp {
  return sharp(svg)
    .resize(size, size, { fit: 'contain', background: 'transparent' })
    .png({ palette: true, compressionLevel: 9 });
}

/** iOS rounds the corners itself, and would fill transparent ones with black. */
async function touchOf(svg: Buffer): Promise<Buffer> {
  const topEdge = { left: TOUCH_SIZE / 2, top: 1, width: 1, height: 1 };
  const [r, g, b] = await sharp(await drawn(svg, TOUCH_SIZE).toBuffer())
    .extract(topEdge)
    .flatten({ background: 'white' })
    .raw()
    .toBuffer();
  return drawn(svg, TOUCH_SIZE).flatten({ background: { r, g, b } }).toBuffer();
}

/** An ICO file is a directory of images. This one lists a single PNG. */
async function icoOf(svg: Buffer): Promise<Buffer> {
  const png = await drawn(svg, ICO_SIZE).png({ palette: false }).toBuffer();
  const header = Buffer.alloc(22);
  header.writeUInt16LE(1, 2); // an icon, not a cursor
  header.writeUInt16LE(1, 4); // images
  header.fill(ICO_SIZE, 6, 8); // width and height
  header.writeUInt16LE(1, 10); // colour planes
  header.writeUInt16LE(32, 12); // bits for each pixel
  header.writeUInt32LE(png.length, 14);
  header.writeUInt32LE(header.length, 18); // where the image starts
  return Buffer.concat([header, png]);
}
