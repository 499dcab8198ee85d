// Where baselines are kept. Every path here is from the project's root.
import {
  existsSync,
  globSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, posix, sep } from 'node:path';
import * as v from 'valibot';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Entry } from '../catalogue.ts';
import { fileNameOf, type Viewport } from '../viewports.ts';
import { compact } from './compact.ts';

export const KINDS = ['design', 'regression'] as const;
export type Kind = (typeof KINDS)[number];

const RecordSchema = v.object({
  schemaVersion: v.literal(1),
  /** By `<story id>/<file name>`. */
  browsers: v.record(v.string(), v.string()),
});

/** A module's or page type's are in its own folder, so that adding or deleting one touches nothing else. */
export function baselinePath(entry: Entry, kind: Kind, viewport: Viewport): string {
  const home = 'type' in entry.subject ? posix.dirname(entry.file) : 'tests/visual';
  return posix.join(home, 'baselines', kind, entry.id, fileNameOf(viewport));
}

/** The file to compare with. Figma ends the name of a 2× export in `@2x`, which may stay. */
export function baselineInUse(entry: Entry, kind: Kind, viewport: Viewport): string {
  const path = baselinePath(entry, kind, viewport);
  const names = kind === 'design' ? [path, path.replace(/\.png$/, '@2x.png')] : [];
  return names.find((name) => existsSync(join(PROJECT_ROOT, name))) ?? path;
}

/** Pictures of any format, so that a design under a wrong name is not passed over in silence. */
export function storedBaselines(): string[] {
  return globSync('{modules/*,src/templates/*,tests/visual}/baselines/**/*.*', {
    cwd: PROJECT_ROOT,
  })
    .filter((file) => /\.(png|jpe?g|webp|svg|pdf)$/i.test(file))
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
}

export function readIfThere(path: string): Buffer | undefined {
  const file = join(PROJECT_ROOT, path);
  return existsSync(file) ? readFileSync(file) : undefined;
}

export function writeInProject(path: string, content: Uint8Array | string): void {
  mkdirSync(join(PROJECT_ROOT, path, '..'), { recursive: true });
  writeFileSync(join(PROJECT_ROOT, path), content);
}

/** The browser that took a regression baseline. */
export function browserOf(baseline: string): string | undefined {
  const { file, key } = recordOf(baseline);
  return readBrowsers(file)[key];
}

export async function saveRegression(
  baseline: string,
  screenshot: Buffer,
  browser: string,
): Promise<void> {
  writeInProject(baseline, await compact(screenshot));
  recordBrowser(baseline, browser);
}

export function removeRegression(baseline: string): void {
  rmSync(join(PROJECT_ROOT, baseline));
  const folder = join(PROJECT_ROOT, baseline, '..');
  if (readdirSync(folder).length === 0) rmdirSync(folder);
  recordBrowser(baseline, undefined);
}

function recordOf(baseline: string): { file: string; key: string } {
  const folder = posix.join(baseline, '../..');
  return { file: `${folder}/browsers.json`, key: posix.relative(folder, baseline) };
}

function readBrowsers(file: string): Record<string, string> {
  const text = readIfThere(file)?.toString();
  if (text === undefined) return {};
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), RecordSchema), text);
  if (parsed.success) return parsed.output.browsers;
  throw new Error(
    `${file} cannot be read: ${parsed.issues[0].message}. Restore it, or delete it and run npm run visual:update.`,
  );
}

function recordBrowser(baseline: string, browser: string | undefined): void {
  const { file, key } = recordOf(baseline);
  const entries = Object.entries({ ...readBrowsers(file), [key]: browser });
  const browsers = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  writeInProject(file, `${JSON.stringify({ schemaVersion: 1, browsers }, null, 2)}\n`);
}
