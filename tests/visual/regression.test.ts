// The pixel tests as a developer meets them, on two new modules. Each test goes on from the last.
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { moduleFiles } from '#scripts/commands/new/module-files.ts';
import { namesOf } from '#scripts/commands/new/names.ts';
import { copyProject } from './project-copy.ts';

const CHANGED = 'modules-m901-plain--default';
const OTHER = 'modules-m902-lively--default';
const BASELINES = 'modules/m901-plain/baselines';

let project;
const at = (path: string) => join(project.root, path);
const edit = (path: string, from, to) =>
  writeFileSync(at(path), readFileSync(at(path), 'utf8').replace(from, to));

async function visual(command: string, ...stories: string[]) {
  const result = await project.run(`savoy-edge visual ${command} --story ${stories.join(' ')}`);
  expect(existsSync(at('.cache/visual/report.json')), result.output).toBe(true);
  return { ...result, ...JSON.parse(readFileSync(at('.cache/visual/report.json'), 'utf8')) };
}

beforeAll(async () => {
  project = copyProject();
  // Only the new modules' stories are built.
  const stories = '{modules/*,src/ui,src/templates/*}/*.stories.ts';
  for (const path of globSync(stories, { cwd: project.root })) rmSync(at(path));
  for (const [folder, island] of [
    ['m901-plain', false],
    ['m902-lively', true],
  ]) {
    mkdirSync(at(`modules/${folder}`));
    for (const [name, text] of Object.entries(moduleFiles(namesOf(folder), island)))
      writeFileSync(at(`modules/${folder}/${name}`), text);
  }
  expect(await visual('update', CHANGED, OTHER)).toMatchObject({ ok: true });
}, 300_000);
afterAll(() => project.remove());

test('a change of padding fails that module and no other, and the diff shows where', async () => {
  edit(
    'modules/m901-plain/Plain.scss',
    'padding: var(--space-6);',
    'padding: var(--space-6) calc(var(--space-6) + 2px);',
  );
  const { ok, rows, faults } = await visual('test', CHANGED, OTHER);

  expect(ok).toBe(false);
  expect(faults).toEqual([]);
  expect(rows).toMatchObject([
    { story: CHANGED, viewport: 'desktop', failure: expect.any(String) },
    { story: CHANGED, viewport: 'mobile', failure: expect.any(String) },
    { story: OTHER, viewport: 'desktop', difference: 0 },
    { story: OTHER, viewport: 'mobile', difference: 0 },
  ]);
  const diff = await sharp(at(rows[0].screenshot.replace('.png', '.diff.png')))
    .raw()
    .toBuffer();
  expect(diff.includes(Buffer.from([255, 0, 0, 255]))).toBe(true);
}, 300_000);

test('promoting makes it pass, with a baseline from another browser too; a design is still wanted at its size', async () => {
  const shots = ['desktop-1440x900', 'mobile-375x812'].map(
    (name) => `'.cache/visual/${CHANGED}/regression-${name}.png'`,
  );
  const promote = `node -e "import('./workshop/pixels/report.ts').then(({ promote }) => promote([${shots}]))"`;
  expect(await project.run(promote)).toEqual({ ok: true, output: '' });
  edit(`${BASELINES}/regression/browsers.json`, /Chromium [\d.]+/, 'Chromium 1.0');
  mkdirSync(at(`${BASELINES}/design/${CHANGED}`), { recursive: true });
  await sharp({ create: { width: 750, height: 1000, channels: 3, background: 'white' } }).toFile(
    at(`${BASELINES}/design/${CHANGED}/mobile-375x812@2x.png`),
  );
  const { rows, faults, output } = await visual('test', CHANGED);

  expect(faults).toEqual([]);
  expect(rows.filter(({ failure }) => failure)).toMatchObject([
    {
      kind: 'design',
      failure: expect.stringContaining('the screenshot is 375×812, the baseline 750×1000'),
    },
  ]);
  expect(
    rows.filter(({ story, kind }) => story === CHANGED && kind === 'regression'),
  ).toMatchObject([
    { difference: 0, sensitivity: 'tolerant' },
    { difference: 0, sensitivity: 'exact' },
  ]);
  expect(output).toMatch(/Baselines from Chromium 1\.0 .* since this is Chromium \d+/);
}, 300_000);
