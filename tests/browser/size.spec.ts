// Each file is gzipped by itself, as it travels.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { CONTACT, expect, HOME, ROOM, test, visit } from './island-fixtures.ts';

const BUDGET = { beforeLoad: 5_000, hydrated: 90_000, css: 14_000 };

const built = (path: string) => readFileSync(join(PROJECT_ROOT, 'dist/client', path));
const gzipped = (files: (string | Buffer)[]) =>
  files.reduce((sum, file) => sum + gzipSync(file).length, 0);

for (const url of ['/pt', HOME, ROOM, CONTACT]) {
  test(`${url} keeps to the budgets`, async ({ page }) => {
    await visit(page, url);
    const { files, scripts, styles } = await page.evaluate(() => {
      const [{ loadEventStart }] = performance.getEntriesByType('navigation');
      const inline = (selector) =>
        [...document.querySelectorAll(selector)].map(({ textContent }) => textContent).join('');
      return {
        files: performance.getEntriesByType('resource').map(({ name, startTime }) => ({
          path: new URL(name).pathname,
          early: startTime < loadEventStart,
        })),
        scripts: inline('script:not([type="application/ld+json"])'),
        styles: inline('style'),
      };
    });
    const js = files.filter(({ path }) => path.endsWith('.js'));
    const css = files.filter(({ path }) => path.endsWith('.css'));
    const weigh = (inline, list) => gzipped([inline, ...list.map(({ path }) => built(path))]);
    const sizes = {
      beforeLoad: weigh(
        scripts,
        js.filter(({ early }) => early),
      ),
      hydrated: weigh(scripts, js),
      css: weigh(styles, css),
    };
    console.log(url, sizes);
    expect(js.length).toBeGreaterThan(0);
    expect(css.length).toBeGreaterThan(0);
    for (const [name, budget] of Object.entries(BUDGET))
      expect.soft(sizes[name], name).toBeLessThanOrEqual(budget);
  });
}

test('a page with every island there is would keep to the budget too', async ({ page }) => {
  await page.goto(HOME);
  const inline = await page.locator('script:not([type="application/ld+json"])').allTextContents();
  const all = globSync('_astro/*.js', { cwd: join(PROJECT_ROOT, 'dist/client') });
  const bytes = gzipped([inline.join(''), ...all.map(built)]);
  console.log('every island', bytes);
  expect(bytes).toBeLessThanOrEqual(BUDGET.hydrated);
});
