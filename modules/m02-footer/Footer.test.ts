import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Footer.mapper.ts';
import { stories } from './Footer.stories.ts';

test('shows the editor’s columns, the contact details and the shared content', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'footer')).toMatchObject([{ 'data-module-id': 'M02' }]);
  expect(findElements(html, 'h2').map(({ text }) => text)).toEqual([
    'Two hotels, one island',
    'Stay',
    'Discover',
    'Our hotels',
  ]);
  expect(findElements(html, 'a').map(({ href }) => href)).toEqual(
    expect.arrayContaining([
      'tel:+351291000002',
      'mailto:hello@example.com',
      'https://example.com/privacy',
    ]),
  );
  expect(findElements(html, '[target]')).toMatchObject([{ text: 'Instagram', rel: 'noopener' }]);
});

test('still leads home and to the other hotels with no content at all', async () => {
  const { html } = await renderStory(mapper, stories.EmptyState, { site: 'gardens', locale: 'pt' });
  const links = findElements(html, 'a');
  expect(links.filter(({ text }) => text === 'Gardens')).toMatchObject([
    { href: '/gardenshotel/pt' },
  ]);
  expect(links.find(({ text }) => text === 'Hotel Next')?.href).toBe(
    'http://hotelnext.localhost:4321/pt',
  );
  expect(findElements(html, 'h2')).toMatchObject([{ text: 'Os nossos hotéis' }]);
});
