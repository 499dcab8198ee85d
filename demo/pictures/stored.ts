// A drawing costs a fifth of a second, so each is made once and kept on disk.
import { createHash, randomUUID } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Drawing } from '../content/model.ts';

export const PICTURES_FOLDER = join(PROJECT_ROOT, '.cache/pictures');

/** Any edit to the painters makes each picture anew. */
const painters = globSync('demo/{pictures/**/*,content/model}.ts', { cwd: PROJECT_ROOT })
  .sort()
  .reduce(
    (hash, file) => hash.update(readFileSync(join(PROJECT_ROOT, file))),
    createHash('sha256'),
  );

export async function storedPicture(drawing: Drawing): Promise<Buffer> {
  const { scene, site, seed, crop } = drawing;
  const name = painters.copy().update(`${scene} ${site} ${seed} ${crop}`).digest('hex');
  const file = join(PICTURES_FOLDER, `${name}.jpg`);
  const stored = await readFile(file).catch(() => undefined);
  if (stored) return stored;
  const picture = await (await import('./index.ts')).drawPicture(drawing);
  // Renamed into place, because several processes share the folder.
  const draft = join(PICTURES_FOLDER, randomUUID());
  await mkdir(PICTURES_FOLDER, { recursive: true });
  await writeFile(draft, picture);
  await rename(draft, file);
  return picture;
}
