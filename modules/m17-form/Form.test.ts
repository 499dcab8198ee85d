import { expect, test } from 'vitest';
import { blocksJson } from '#src/page/story.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './Form.mapper.ts';
import { stories } from './Form.stories.ts';

const withFields = (...fields) =>
  renderStory(mapper, {
    properties: { recipients: 'a@example.com', fields: blocksJson('formField', ...fields) },
  });

test('each kind of field gets its control, and the recipients stay on the server', async () => {
  const { html } = await renderStory(mapper, stories.Default);
  for (const control of ['text', 'email', 'tel', 'date', 'checkbox'])
    expect(html).toContain(`type="${control}"`);
  expect(html).toMatch(/<select[^>]*name="occasion"[^]*<option value="Wedding">/);
  expect(html).toMatch(/<textarea[^>]*name="details"/);
  expect(html).toMatch(/action="\/api\/forms\/[\w-]{36}\.[\w-]{36}\/submit"/);
  expect(html).not.toContain('events@example.com');
});

test('no name that an editor types can collide with another', async () => {
  const names = ['guest', 'guest', 'locale', 'constructor', 'Data de saída'];
  const { html } = await withFields(...names.map((fieldName) => ({ fieldName, caption: 'A' })));
  expect([...html.matchAll(/<input[^>]* name="([^"]+)"/g)].map(([, name]) => name)).toEqual(
    expect.arrayContaining(['guest', 'guest-2', 'fields.locale', 'constructor-2', 'Data-de-saída']),
  );
});

test('a select with no options can still be answered', async () => {
  const { html } = await withFields({ fieldName: 'a', caption: 'A', fieldType: 'select' });
  expect(html).toMatch(/<input[^>]* name="a"/);
});

test('a form without fields is left out, and the log names the field', async () => {
  const { html, logs } = await withFields();
  expect(html).not.toContain('<form');
  expect(logs).toMatchObject([{ event: 'module.hidden', field: 'fields' }]);
});
