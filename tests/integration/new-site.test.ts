// A ninth hotel, German and values by environment, by the steps of docs/themes-and-sites.md.
// They share one copy of the project and one build, and each test goes on from the last.
import { globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { ANSWERS, formOn } from '../guest-forms.ts';
import { copyProject } from '../visual/project-copy.ts';

const HOTEL = '/examplebayhotel';
const SITES_FILE = 'src/sites/sites.ts';
const GERMAN_FILE = 'src/i18n/languages/de.json';
/** Every other label is its English behind a mark, so a new label needs nothing here. */
const GERMAN = {
  'layout.skip': 'Zum Inhalt springen',
  'forms.check': 'Bitte prüfen Sie Ihre Angaben.',
  'errors.errorTitle': 'Wir sind gleich wieder da',
  'gate.wrong': 'Das Passwort stimmt nicht.',
};
const MARK = '[de] ';
const passed = { ok: true, output: expect.any(String) };

let project, stack;
const read = (path: string) => readFileSync(join(project.root, path), 'utf8');
const write = (path: string, text: string) => writeFileSync(join(project.root, path), text);
const textAt = async (url: string) => (await stack.fetch(url)).text();

beforeAll(async () => {
  project = copyProject();
  rmSync(join(project.root, 'src/i18n/languages'), { recursive: true, force: true });
  expect(
    await project.run(
      `savoy-edge new site example-bay --name "Baía d'Exemplo & Spa" --no-baselines`,
    ),
  ).toEqual(passed);
  expect(await project.run(`prettier --check ${SITES_FILE} themes/example-bay.scss`)).toEqual(
    passed,
  );
  expect(await project.run('savoy-edge new language de')).toEqual(passed);
  const row = `
    locales: [...locales.slice(0, 2), { code: 'de', culture: 'de-DE' }, { code: 'fr', culture: 'fr-FR' }],
    root: byEnvironment({ dev: '00000000-0000-4000-8000-00000000dead', default: $1 }),
    gtmId: byEnvironment({ production: 'GTM-LIVE', stage: 'GTM-STAGE', default: undefined }),
    booking: { ...booking, hotel: byEnvironment({ production: 4321, default: 1234 }) },
    unlisted: true,`;
  const sites = read(SITES_FILE)
    .replace(/(?<=key: 'example-bay'.*)root: ('.{36}'),\s+unlisted: true,/s, row)
    .replace(/^import { byEnvironment }.*/m, '');
  write(SITES_FILE, `import { byEnvironment } from './by-environment.ts';\n${sites}`);
}, 300_000);
afterAll(async () => {
  await stack?.close();
  project.remove();
});

test('the build refuses an incomplete language, and names each fault', async () => {
  const german = { ...JSON.parse(read(GERMAN_FILE).replaceAll('"TODO ', `"${MARK}`)), ...GERMAN };
  const faults = {
    'layout.skip': undefined,
    'layout.skipp': 'Weiter',
    'enquiry.tooLarge': 'Zu lang: {kb}',
  };
  write(GERMAN_FILE, JSON.stringify({ ...german, ...faults }));
  const { ok, output } = await project.run('savoy-edge build');
  expect(ok).toBe(false);
  expect(output).toMatch(
    /de\.json is not complete\.\s+Missing: layout\.skip\s+Unknown: layout\.skipp\s+enquiry\.tooLarge lacks {kilobytes}\.\s+enquiry\.tooLarge has {kb}/,
  );
  write(GERMAN_FILE, JSON.stringify(german));
}, 300_000);

test('the new hotel is served in its theme with no content written for it, and the others link to it', async () => {
  expect(await project.run('savoy-edge build')).toEqual(passed);
  stack = await createRequire(import.meta.url)(join(project.root, 'scripts/stack.ts')).startStack();
  const home = await textAt(`${HOTEL}/en`);
  expect(home).toContain('data-theme="example-bay"');
  expect(home).toMatch(/<h1[^>]*>\s*Baía d.{1,6}Exemplo &amp; Spa/);
  expect(home).toMatch(/href="\/_astro\/[\w.-]+\.css"/);
  for (const end of ['.svg', '.ico', '-touch.png'])
    expect((await stack.fetch(`/favicons/example-bay${end}`)).status).toBe(200);
  expect(await textAt('/gardenshotel/en')).toContain(`href="${HOTEL}/en"`);
}, 300_000);

test('German reaches pages and form replies, and no script', async () => {
  const { cms } = stack.demo;
  const { documents } = createRequire(import.meta.url)(
    join(project.root, 'demo/content/index.ts'),
  ).demoContent();
  const contact = documents.find(({ id }) => id === demoId('example-bay/contact'));
  const root = documents.find(({ id }) => id === contact.parentId);
  const override = {
    contentType: 'labelOverride',
    properties: { labelKey: 'layout.skip', text: 'Aller au contenu' },
  };
  const labels = { items: [{ content: { id: demoId('example-bay/label'), ...override } }] };
  for (const [culture, more] of [
    ['de-DE', {}],
    ['fr-FR', { labels }],
  ]) {
    cms.publish({ id: root.id, culture, name: 'Example Bay', properties: more });
    cms.publish({
      id: contact.id,
      culture,
      name: 'Kontakt',
      properties: { modules: contact.cultures['en-GB'].properties.modules },
    });
  }

  const form = await formOn(stack, `${HOTEL}/de/kontakt`);
  expect(form.html).toContain(GERMAN['layout.skip']);
  expect((await (await form.send({})).json()).message).toBe(GERMAN['forms.check']);
  expect((await (await form.send(ANSWERS)).json()).success).toBe(true);
  expect(await (await form.post({})).text()).toContain(GERMAN['forms.check']);

  const dictionary = await (await stack.fetch('/api/dictionary?site=example-bay&locale=de')).json();
  expect(dictionary).toMatchObject(GERMAN);
  expect(
    Object.keys(dictionary).filter((key) => !GERMAN[key] && !dictionary[key].startsWith(MARK)),
  ).toEqual([]);

  const scripts = globSync('dist/client/**/*.js', { cwd: project.root });
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.filter((file) => read(file).includes(MARK))).toEqual([]);
  expect(await textAt(`${HOTEL}/en/contact`)).not.toContain(MARK);
});

test('a language without a file has its editors’ labels, and English for the rest', async () => {
  const page = await textAt(`${HOTEL}/fr/kontakt`);
  expect(page).toContain('Aller au contenu');
  expect(page).toContain('Our hotels');
});

test('stage and production each have their own tags and booking', async () => {
  const served = async (ENVIRONMENT: string, host: string) => {
    await stack.restart({ ENVIRONMENT, SITE_ENVIRONMENT: undefined });
    const html = await textAt(`https://${host}${HOTEL}/en`);
    return [...new Set(html.match(/GTM-\w+|(?<=name="hotel" value=")\d+/g))].sort();
  };
  expect(await served('stage', 'savoy-stage.wycreative.com')).toEqual(['1234', 'GTM-STAGE']);
  expect(await served('production', 'www.savoysignature.com')).toEqual(['4321', 'GTM-LIVE']);
});

test('where its root is not published yet, the other hotels are whole and do not link to it', async () => {
  const origin = 'https://savoy-dev.wycreative.com';
  await stack.restart({ ENVIRONMENT: 'dev' });
  await stack.cron();
  expect((await stack.fetch(`${origin}${HOTEL}/en/unpublished`)).status).toBe(404);
  for (const path of ['/gardenshotel/en', '/en', '/robots.txt', '/sitemap.xml']) {
    const response = await stack.fetch(origin + path);
    expect(response.status).toBe(200);
    expect(await response.text()).not.toContain(HOTEL);
  }
});

test('German reaches the outage page and the gate', async () => {
  await stack.restart({ ENVIRONMENT: 'local' });
  await fetch(`${stack.demo.url}/demo/faults`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: '{"down": true}',
  });
  const outage = await stack.fetch(`${HOTEL}/de/nie-besucht`);
  expect(outage.status).toBe(503);
  expect(await outage.text()).toContain(GERMAN['errors.errorTitle']);

  await stack.restart({ GATE_ENABLED: 'true', GATE_PASSWORD: 'right', GATE_SECRET: 'secret' });
  const login = await stack.fetch('/api/gate/login', {
    method: 'POST',
    body: new URLSearchParams({ password: 'wrong', return: `${HOTEL}/de` }).toString(),
    headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
  });
  expect(await login.text()).toMatch(new RegExp(`<html lang="de">.*${GERMAN['gate.wrong']}`, 's'));
});
