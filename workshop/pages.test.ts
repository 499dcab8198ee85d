import { expect, test, vi } from 'vitest';
import { SITES } from '#src/sites/sites.ts';
import { findElements } from '#tests/find-elements.ts';
import { container } from '#tests/render-story.ts';
import Panel from './panel/Panel.astro';
import { readReport } from './pixels/report.ts';
import StoryPage from './shell/StoryPage.astro';

vi.mock('./pixels/report.ts', async (original) => ({ ...(await original()), readReport: vi.fn() }));

// Vitest leaves stylesheets empty.
vi.mock('#src/layouts/theme-assets.ts', () => ({
  themeAssets: () => ({ stylesheet: '/theme.css', fonts: [] }),
}));

const STORY = 'modules-m08-card-grid--default';
const render = (page, query = '') =>
  container.renderToString(page, { request: new Request(`http://localhost/?${query}`) });
const texts = (html, selector) => findElements(html, selector).map(({ text }) => text.trim());

test('a story’s page lists modules and parts, and shows its fields and JSON', async () => {
  const html = await render(StoryPage, `story=${STORY}&theme=gardens&locale=pt&viewport=mobile`);
  expect(texts(html, 'summary')).toEqual(
    expect.arrayContaining([
      'M08 — Card Grid',
      'Button',
      'Input',
      'Card',
      'Icon',
      'ResponsiveImage',
    ]),
  );
  expect(findElements(html, 'iframe')).toMatchObject([
    { src: `/frame/gardens/pt/${STORY}`, width: '375' },
  ]);
  expect(texts(html, 'td')).toEqual(
    expect.arrayContaining(['altText', 'Textbox', 'Yes', 'Images']),
  );
  expect(JSON.parse(texts(html, 'pre').at(-1))).toMatchObject({ contentType: 'cardGrid' });
});

test('every theme can stand side by side', async () => {
  const frames = findElements(await render(StoryPage, `story=${STORY}&theme=all`), 'iframe');
  expect(new Set(frames.map(({ src }) => src)).size).toBe(SITES.length);
});

test('the panel counts the last run, and offers to promote a regression but never a design', async () => {
  const row = (screenshot, kind, difference, failure) => ({
    story: STORY,
    screenshot,
    kind,
    difference,
    failure,
  });
  const rows = [
    row('a', 'regression', 0),
    row('b', 'regression', 0.04, 'No.'),
    row('c', 'design', 0.02, 'No.'),
  ];
  vi.mocked(readReport).mockReturnValue({ finishedAt: '2026-06-15', rows, faults: [] });
  const html = await render(Panel);
  expect(texts(html, 'dd')).toEqual(['33.3%', '1', '2', '0 / 1', '1 / 2', '2%']);
  expect(findElements(html, 'img')).toHaveLength(9);
  expect(findElements(html, 'input').filter(({ name }) => name === 'promote')).toMatchObject([
    { value: 'b' },
  ]);
});
