import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Header.mapper.ts';
import { stories } from './Header.stories.ts';
import { menuFit } from './menu-fit.ts';

test('marks the current page and the section above it', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  const marked = findElements(html, 'a').filter(({ href }) => href.startsWith('/example/'));
  expect(
    new Set(
      marked.flatMap((link) =>
        link['aria-current'] ? `${link.text}: ${link['aria-current']}` : [],
      ),
    ),
  ).toEqual(new Set(['Dining: true', 'The Terrace: page']));
});

test('with no content, still offers home, search, languages, hotels and booking', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState, { locale: 'pt' });
  expect(findElements(html, 'a').map(({ href }) => href)).toEqual(
    expect.arrayContaining([
      '/savoypalacehotel/pt',
      '/savoypalacehotel/pt/search',
      '/savoypalacehotel/en',
      'http://hotelnext.localhost:4321/pt',
    ]),
  );
  expect(findElements(html, 'form')).toMatchObject([{ action: 'https://be.synxis.com/' }]);
  expect(findElements(html, 'nav')).toEqual([]);
  expect(logs).toEqual([]);
});

test('names each language in that language', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, '[hreflang]')).toMatchObject([
    { lang: 'pt-PT', text: 'pt Português' },
    { lang: 'en-GB', text: 'en English', 'aria-current': 'true' },
  ]);
});

test('an editor can rename the Book button, and the name stays text', async () => {
  const page = { labelOverrides: { 'header.book': 'Stay <b>now</b>' } };
  const { html } = await renderStory(mapper, { properties: {}, page });
  expect(findElements(html, '.header__book')).toMatchObject([{ text: 'Stay <b>now</b>' }]);
});

test('a longer menu waits for a wider screen, or stays in the drawer', () => {
  const { menu } = stories.LongMenu.page;
  const menus = [menu.slice(0, 3), menu.slice(0, 4), menu, [...menu, ...menu]];
  expect(menus.map((entries) => menuFit(entries, 'Savoy Palace'))).toEqual([
    1024,
    1280,
    1440,
    undefined,
  ]);
});
