// No site configures Navarino yet, so this serves a copy of the build in which Savoy Palace does.
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { startStack, type Stack } from '#scripts/stack.ts';
import { addLinker, bookedQuery, expect, HOME, test, visit } from './island-fixtures.ts';

const ORIGIN = 'https://navarino.test';
const SCRIPT = `${ORIGIN}/bookpoint.js`;
const WIDGET = `window.Bookpoint = { init({ container, hotelCode, language, onSubmit }) {
  const button = container.appendChild(document.createElement('button'));
  button.textContent = hotelCode + ' ' + language;
  button.onclick = () => onSubmit({ checkIn: '2099-07-01', checkOut: '2099-07-08', adults: 3 });
} }`;

let copy: string;
let configured: Stack;

test.beforeAll(async () => {
  copy = mkdtempSync(join(tmpdir(), 'navarino-'));
  cpSync(join(PROJECT_ROOT, 'dist'), copy, { recursive: true });
  const navarino = JSON.stringify({ scriptUrl: SCRIPT, hotelCode: 'PALACE' });
  for (const file of globSync(join(copy, 'server/**/*.mjs')))
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/hotel: ?7990/, `$&, navarino: ${navarino}`),
    );
  configured = await startStack({ builtConfig: join(copy, 'server/wrangler.json') });
});

test.afterAll(async () => {
  await configured?.close();
  rmSync(copy, { recursive: true });
});

const barOf = (page) => page.locator('[data-module=bookingBar]');

test('only the site that configures it allows its origin', async () => {
  const policyOf = async (path) => {
    const response = await configured.fetch(path);
    await response.arrayBuffer();
    return response.headers.get('content-security-policy');
  };
  expect(await policyOf(`${HOME}/contact`)).toMatch(/script-src [^;]*https:\/\/navarino\.test/);
  expect(await policyOf('/gardenshotel/en')).not.toContain(ORIGIN);
});

test('the script loads on first use, and its widget books through SynXis', async ({ page }) => {
  let requests = 0;
  await addLinker(page);
  await page.route(SCRIPT, (route) => {
    requests++;
    return route.fulfill({ contentType: 'text/javascript', body: WIDGET });
  });
  await visit(page, configured.url + HOME);
  await expect(page.locator(`script[src="${SCRIPT}"]`)).toHaveCount(0);
  await barOf(page).getByLabel('Promo code').focus();
  await expect(barOf(page).locator('form')).toBeHidden();
  for (const key of ['Tab', 'Enter']) {
    await expect(barOf(page).getByRole('button', { name: 'PALACE en-GB' })).toBeVisible();
    await page.keyboard.press(key);
  }
  expect(await bookedQuery(page)).toMatchObject({
    hotel: '7990',
    depart: '2099-07-08',
    adult: '3',
    _gl: '1*abc*_ga*MTIz',
  });
  expect(requests).toBe(1);
});

for (const [fault, body] of [
  ['cannot be fetched', undefined],
  ['has another API', 'window.Bookpoint = {}'],
  [
    'throws half way',
    'window.Bookpoint = { init({ container }) { container.append("…"); throw 1 } }',
  ],
  ['arrives after the guest began typing', WIDGET],
]) {
  test(`our form stays when the script ${fault}`, async ({ page, problems }) => {
    await visit(page, configured.url + HOME);
    const asked = Promise.withResolvers();
    await page.route(SCRIPT, asked.resolve);
    const promo = barOf(page).getByLabel('Promo code');
    await (body === WIDGET ? promo.fill('SUN') : promo.focus());
    const route = await asked.promise;
    const script = await page.locator(`script[src="${SCRIPT}"]`).elementHandle();
    await script.evaluate((element) => {
      for (const type of ['load', 'error']) element.addEventListener(type, () => element.remove());
    });
    await (body ? route.fulfill({ contentType: 'text/javascript', body }) : route.abort());
    await expect(page.locator(`script[src="${SCRIPT}"]`)).toHaveCount(0);
    await barOf(page).getByRole('button', { name: 'Check availability' }).click();
    expect(await bookedQuery(page)).toMatchObject({ hotel: '7990', adult: '2' });
    if (!body) expect(problems.splice(0)).toEqual([expect.stringContaining('ERR_FAILED')]);
  });
}
