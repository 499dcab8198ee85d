import { gzipSync } from 'node:zlib';
import { overruns, PAGE_BUDGET, piecesOf } from '../size/budgets.ts';
import { readBuild } from '../size/built.ts';
import { heaviestPages } from '../size/heaviest-pages.ts';
import { expect, test, visit } from './island-fixtures.ts';

function fetchedAndInline() {
  const [{ loadEventStart }] = performance.getEntriesByType('navigation');
  const inline = (selector) =>
    [...document.querySelectorAll(selector)].map(({ textContent }) => textContent).join('');
  return {
    files: performance.getEntriesByType('resource').map(({ name, startTime }) => ({
      path: new URL(name).pathname.slice(1),
      early: startTime < loadEventStart,
    })),
    scripts: inline('script:not([type$="json"])'),
    styles: inline('style'),
  };
}

test('the heaviest page of each type keeps to the budgets', async ({ page, stack }) => {
  test.slow();
  const build = readBuild();
  const weigh = (inline, files) =>
    files.reduce((sum, { path }) => sum + build.bytesOf(path), gzipSync(inline).length);
  const pages = await heaviestPages(stack, build);
  expect([...pages.values()]).toEqual(expect.arrayContaining(['homePage', 'contentPage']));

  for (const [url, type] of pages) {
    await visit(page, url);
    const { files, scripts, styles } = await page.evaluate(fetchedAndInline);
    const js = files.filter(({ path }) => path.endsWith('.js'));
    const css = files.filter(({ path }) => path.endsWith('.css'));
    const sizes = {
      beforeLoad: weigh(
        scripts,
        js.filter(({ early }) => early),
      ),
      loaded: weigh(scripts, js),
      css: weigh(styles, css),
    };
    console.log(type, new URL(url).pathname, sizes);
    expect(js.length).toBeGreaterThan(0);
    expect(css.length).toBeGreaterThan(0);
    for (const [name, budget] of Object.entries(PAGE_BUDGET))
      expect.soft(sizes[name], `${name} of ${url}`).toBeLessThanOrEqual(budget);
  }
});

test('each island, and each piece that loads on first use, keeps to its own budget', () => {
  const pieces = piecesOf(readBuild());
  console.table(pieces);
  expect(pieces.map(({ source }) => source)).toEqual(
    expect.arrayContaining(['src/forms/Form.client.tsx', 'src/forms/form-service.ts']),
  );
  expect(overruns(pieces)).toEqual([]);
});
