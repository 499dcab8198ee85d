import { expect, test } from 'vitest';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Newsletter.mapper.ts';
import { stories } from './Newsletter.stories.ts';

test('it asks for an address and for consent, which is never ticked beforehand', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  expect(html).toMatch(/<input[^>]*type="email"/);
  expect(/<input[^>]*name="consent"[^>]*>/.exec(html)?.[0]).toMatch(/^(?!.*checked).*required/);
  expect(html).not.toContain('reception@example.com');
});

test('an editor’s label takes the place of the built-in one', async () => {
  const page = { labelOverrides: { 'newsletter.subscribe': 'Join us' } };
  const { html } = await renderStory(mapper, { ...stories.MinimalContent, page });
  expect(html).toContain('>Join us</button>');
});
