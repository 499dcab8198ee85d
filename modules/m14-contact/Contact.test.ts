import { expect, test } from 'vitest';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Contact.mapper.ts';
import { stories } from './Contact.stories.ts';

test('it asks its fixed questions in the page’s language, and names no recipient', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent, { locale: 'pt' });
  expect(html).toMatch(/>Nome[^]*>Email[^]*>Telefone[^]*\(opcional\)[^]*>Mensagem[^]*>Enviar</);
  expect(html).not.toContain('reception@example.com');
});

test('a refusal of another form on the page leaves this one blank', async () => {
  const formOutcome = { formId: 'other', message: 'Refused', errors: {}, values: { name: 'Ana' } };
  const { html } = await renderStory(mapper, { ...stories.Default, page: { formOutcome } });
  expect(html).toContain('<form');
  expect(html).not.toMatch(/Refused|Ana/);
});
