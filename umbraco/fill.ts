// Gives a new Umbraco its content types and the demo's content.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { CROP_SIZES, type Drawing } from '#demo/content/model.ts';
import { ManagementApi, type ApiUser } from '#scripts/commands/cms/management.ts';
import { printProgress, seed, type Seeding } from '#scripts/commands/cms/seed.ts';
import { pushQuietly } from './push-quietly.ts';

/** Seeds once for each data folder. The webhook is left for later, or the seed would queue hundreds. */
export async function fill(umbraco: ApiUser, data: string, seeding: Seeding): Promise<void> {
  const api = new ManagementApi(umbraco);
  const seeded = join(data, 'seeded');
  await pushQuietly(api);
  if (existsSync(seeded)) return;
  await seed(api, { resume: true, progress: printProgress, ...seeding });
  writeFileSync(seeded, '');
}

/** It is removed when the process ends. */
export function temporaryData(): string {
  const data = mkdtempSync(join(tmpdir(), 'savoy-edge-umbraco-'));
  const remove = (): void => rmSync(data, { recursive: true, force: true, maxRetries: 5 });
  process.once('exit', remove).once('SIGINT', () => process.exit(130));
  return data;
}

const blanks: Partial<Record<Drawing['crop'], Promise<Buffer>>> = {};

/** Of the right size. To draw the real ones would be the slowest step of a test run. */
export function blankPicture({ crop }: Drawing): Promise<Buffer> {
  const create = { ...CROP_SIZES[crop], channels: 3, background: 'teal' } as const;
  return (blanks[crop] ??= sharp({ create }).jpeg().toBuffer());
}
