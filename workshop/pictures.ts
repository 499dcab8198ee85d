// Answers for `/media/stories/<scene>-<seed>-<crop>.jpg?w=`, in place of a CMS.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { CROP_SIZES, SCENES, type Drawing } from '#demo/content/model.ts';
import { storedPicture } from '#demo/pictures/stored.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';

const PHOTOGRAPHS = join(PROJECT_ROOT, 'tests/visual/photographs');
const originals = new Map<string, Promise<Buffer>>();

/** An illustration, drawn once and kept on disk, unless a design's own photograph has its name. */
export async function drawnPicture(url: URL): Promise<Response> {
  const asked = pictureAt(url);
  if (!asked) return missing();
  const photograph = join(PHOTOGRAPHS, basename(url.pathname));
  const original = existsSync(photograph) ? readFile(photograph) : illustration(asked.drawing);
  const resized = await sharp(await original)
    .resize(asked.width)
    .jpeg({ quality: 85 })
    .toBuffer();
  return answer(new Uint8Array(resized), 'image/jpeg');
}

/**
 * For regression shots: flat shapes, which cost almost nothing in a PNG and do not depend on a JPEG
 * decoder. The horizon and the off-centre square still show a changed crop or focal point.
 */
export function flatPicture(url: URL): Response {
  const asked = pictureAt(url);
  if (!asked) return missing();
  const { scene, seed, crop } = asked.drawing;
  const { width, height } = CROP_SIZES[crop];
  const hue = SCENES.indexOf(scene) * 60 + seed * 17 + 180;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${asked.width}" height="${(asked.width * height) / width}" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges">
    <rect width="100%" height="100%" fill="hsl(${hue} 25% 62%)"/>
    <rect y="60%" width="100%" height="40%" fill="hsl(${hue} 30% 36%)"/>
    <rect x="55%" y="25%" width="220" height="220" fill="hsl(${hue} 40% 88%)"/>
  </svg>`;
  return answer(svg, 'image/svg+xml');
}

function pictureAt(url: URL): { drawing: Drawing; width: number } | undefined {
  const match = /^\/media\/stories\/([a-z]+)-(\d{1,6})-(desktop|mobile)\.jpg$/.exec(url.pathname);
  const scene = SCENES.find((name) => name === match?.[1]);
  if (!match || !scene) return undefined;
  const crop = match[3] === 'mobile' ? 'mobile' : 'desktop';
  const full = CROP_SIZES[crop].width;
  const width = Number.parseInt(url.searchParams.get('w') ?? '');
  return {
    drawing: { scene, crop, seed: Number(match[2]), site: 'savoy-palace' },
    width: width > 0 ? Math.min(width, full) : full,
  };
}

function illustration(drawing: Drawing): Promise<Buffer> {
  const key = JSON.stringify(drawing);
  const original = originals.get(key) ?? storedPicture(drawing);
  originals.set(key, original);
  return original;
}

function answer(body: BodyInit, type: string): Response {
  return new Response(body, { headers: { 'Content-Type': type, 'Cache-Control': 'max-age=3600' } });
}

function missing(): Response {
  return new Response('Story pictures come from pictureJson() or storyPicture().', { status: 404 });
}
