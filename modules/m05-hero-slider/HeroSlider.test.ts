import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './HeroSlider.mapper.ts';
import { stories } from './HeroSlider.stories.ts';

test('every slide is in the HTML, named by its place, with a link that leads to it', async () => {
  const { html } = await renderStory(mapper, stories.Default, { locale: 'pt' });
  const slides = findElements(html, '.hero-slider__slide');
  expect(slides.map((slide) => slide['aria-label'])).toEqual(
    [1, 2, 3].map((number) => `Destaque ${number} de 3`),
  );
  const links = findElements(html, 'a').filter(({ href }) => href.startsWith('#'));
  expect(links.map(({ href }) => href)).toEqual(slides.map(({ id }) => `#${id}`));
});

test('autoplays every five seconds by default, and only then has a pause button', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'astro-island')[0].props).toContain('"interval":[0,5000]');
  expect(findElements(html, 'button')[0]['aria-label']).toBe('Pause the slides');
  const still = await renderStory(mapper, stories.WithoutAutoplay);
  expect(findElements(still.html, '.hero-slider__pause')).toEqual([]);
});

test('a single slide is a plain picture, with no controls and no script', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(findElements(html, 'img')).toHaveLength(1);
  expect(html).not.toMatch(/<script|<button|astro-island|carousel/);
});

test('is left out when it has no slides', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState);
  expect(html).not.toContain('data-module');
  expect(logs).toMatchObject([{ event: 'module.hidden', field: 'slides' }]);
});
