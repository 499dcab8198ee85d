import { cpSync, globSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyProject } from '#tests/visual/project-copy.ts';
import { namesOf, pageNamesOf } from './names.ts';
import { refuseTaken } from './taken.ts';

const FOLDERS = 'modules/m901-plain-example modules/m902-island-example src/templates/page-example';
/** As 0.1.0's scaffolder wrote it. */
const RELEASED = 'm900-released-example';
const passed = { ok: true, output: expect.any(String) };

let project, before;

function files() {
  const paths = globSync(
    ['*.*', '{demo,modules,scripts,src,tests,themes,workers,workshop}/**/*.*'],
    { cwd: project.root },
  );
  return paths.map((path) => `${path} ${statSync(join(project.root, path)).mtimeMs}`);
}

beforeAll(async () => {
  project = copyProject();
  cpSync(`tests/released/0.1.0/${RELEASED}`, join(project.root, 'modules', RELEASED), {
    recursive: true,
  });
  before = files();
  expect(await project.run('savoy-edge new module m901-plain-example --no-baselines')).toEqual(
    passed,
  );
  expect(
    await project.run('savoy-edge new module m902-island-example --island --no-baselines'),
  ).toEqual(passed);
  expect(await project.run('savoy-edge new page page-example --no-baselines')).toEqual(passed);
});
afterAll(() => project.remove());

test('writes one folder, and touches nothing else', () => {
  const after = files();
  const common = ['.astro', '.mapper.ts', '.scss', '.stories.ts', '.test.ts'];
  expect(after).toEqual(expect.arrayContaining(before));
  expect(
    after
      .filter((file) => !before.includes(file))
      .map((file) => file.split(' ')[0])
      .sort(),
  ).toEqual(
    [
      ...common.map((end) => `modules/m901-plain-example/PlainExample${end}`),
      ...[...common, '.client.tsx', '.labels.ts'].map(
        (end) => `modules/m902-island-example/IslandExample${end}`,
      ),
      ...['.astro', '.labels.ts', '.page.ts', '.scss', '.stories.ts', '.test.ts'].map(
        (end) => `src/templates/page-example/PageExample${end}`,
      ),
      ...FOLDERS.split(' ', 2).map((folder) => `${folder}/index.ts`),
    ].sort(),
  );
});

test('refuses a taken id, and writes nothing', async () => {
  const present = files();
  expect(await project.run('savoy-edge new module m08-spa-example')).toEqual({
    ok: false,
    output: expect.stringContaining('The id M08 is taken by m08-card-grid'),
  });
  expect(files()).toEqual(present);
});

test.each([
  ['m008-spa-example', 'The id M008 is taken by m08-card-grid'],
  ['m903-cardgrid', 'The alias cardgrid is taken by "Card Grid"'],
  ['m903-home-page', 'The alias homePage is taken'],
  ['m903-button', 'The class .button is taken by'],
])('refuses %s', async (name, message) => {
  await expect(refuseTaken(namesOf(name))).rejects.toThrow(message);
});

test.each([
  ['rooms-list', 'The alias roomsListPage is taken by "Rooms list"'],
  ['contact-page', 'The alias contactPage is taken'],
  ['button', 'The class .button is taken by'],
  ['Wine List', 'is not a page type'],
  ['../x', 'is not a page type'],
])('refuses the page type %s', async (name, message) => {
  await expect(async () => refuseTaken(pageNamesOf(name))).rejects.toThrow(message);
});

test.each([
  'spa-menu',
  'm2-spa',
  'M20-Spa',
  'm20-',
  'm20-2for1',
  'm20-spa/../x',
  `m20-${'a'.repeat(60)}`,
])('refuses the name %s', (name) => {
  expect(() => namesOf(name)).toThrow(/module's name/);
});

test('all three, and a module of 0.1.0, pass lint', async () => {
  expect(await project.run(`eslint ${FOLDERS} modules/${RELEASED}`)).toEqual(passed);
  expect(await project.run(`prettier --check ${FOLDERS}`)).toEqual(passed);
  expect(
    await project.run('stylelint modules/m90[012]-*/*.scss src/templates/page-example/*.scss'),
  ).toEqual(passed);
}, 300_000);

test('all three, and a module of 0.1.0, pass the type check', async () => {
  const include = ['src/*.d.ts', `modules/${RELEASED}`, ...FOLDERS.split(' ')];
  writeFileSync(
    join(project.root, 'tsconfig.new.json'),
    JSON.stringify({ extends: './tsconfig.json', include }),
  );
  const check =
    'astro check --noSync --tsconfig tsconfig.new.json --minimumFailingSeverity warning';
  expect(await project.run(check)).toEqual({
    ok: true,
    output: expect.stringMatching(/Result \([1-9]\d files\)/),
  });
}, 300_000);

test('all three, and a module of 0.1.0, pass their own tests', async () => {
  expect(
    await project.run(`vitest run --maxWorkers 1 --no-isolate ${FOLDERS} modules/${RELEASED}`),
  ).toEqual({
    ok: true,
    output: expect.stringMatching(/Tests +13 passed \(13\)/),
  });
}, 300_000);
