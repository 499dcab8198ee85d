// Each module's picture in the backoffice's Add dialog, made from its Default story's baseline.
// It is a data URL, so that a stock Umbraco needs no file and the media library stays the editors'.
import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { ModuleType } from '#src/cms/content-types.ts';

const BASELINE = 'baselines/regression/*--default/desktop-*.png';
const SIZE = { width: 400, height: 250 };

/** By the module's alias. One that has no baseline yet has none. */
export async function loadThumbnails(root = PROJECT_ROOT): Promise<Map<string, string>> {
  const thumbnails = new Map<string, string>();
  for (const file of globSync('modules/*/*.mapper.ts', { cwd: root })) {
    const folder = join(root, dirname(file));
    const [baseline] = globSync(BASELINE, { cwd: folder }).sort();
    const { mapper }: { mapper: ModuleType } = await import(pathToFileURL(join(root, file)).href);
    if (baseline && !mapper.siteWide)
      thumbnails.set(mapper.alias, await thumbnailOf(readFileSync(join(folder, baseline))));
  }
  return thumbnails;
}

async function thumbnailOf(png: Buffer): Promise<string> {
  const source = createHash('sha256').update(png).digest('hex').slice(0, 12);
  const { width, height } = await sharp(png).metadata();
  // A long module shows its top, and a short one all of itself.
  const fit =
    height / width > SIZE.height / SIZE.width ? { position: 'top' } : ({ fit: 'contain' } as const);
  const webp = await sharp(png)
    .resize({ ...SIZE, ...fit, background: '#0000' })
    .webp({ quality: 70 })
    .toBuffer();
  return `data:image/webp;source=${source};base64,${webp.toString('base64')}`;
}
