import { expect, test } from 'vitest';
import { ID, testCms } from '../test-cms.ts';

const post = (form) => ({ method: 'POST', body: new URLSearchParams(form) });
const headingField = (page) => /name="(heading-[^"]+)"/.exec(page)[1];
const heading = (item) =>
  item.properties.modules.items[0].content.properties.title.items[0].content.properties.text;

test('the first page edits Savoy Palace’s home, publishes it and links to the site', async () => {
  const { cms, request, read } = await testCms();
  cms.setSitePort(5000);
  const field = headingField(await (await request('/')).text());
  const response = await request('/', post({ [field]: '"><b>Novo' }));
  expect(heading(await read(`/content/item/${ID.home}`))).toBe('"><b>Novo');
  const page = await (await request(response.headers.get('Location'))).text();
  expect(page).toContain('value="&quot;&gt;&lt;b&gt;Novo"');
  expect(page).toContain('href="http://localhost:5000/savoypalacehotel/pt"');
});

test('Preview saves a draft and goes to the preview address', async () => {
  const { request, read } = await testCms({
    previewUrl: async (id, culture) => `/p/${id}/${culture}`,
  });
  const field = headingField(await (await request('/')).text());
  const response = await request('/', post({ [field]: 'Rascunho', action: 'preview' }));
  expect(response.headers.get('Location')).toBe(`/p/${ID.home}/pt-PT`);
  const path = `/content/item/${ID.home}`;
  expect(heading(await read(path))).toBe('Olá');
  expect(heading(await read(path, { Preview: 'true', 'Api-Key': 'key' }))).toBe('Rascunho');
});

test('a refused form keeps what was typed', async () => {
  const { request } = await testCms();
  const response = await request('/', post({ name: ' ', metaTitle: 'Guardado' }));
  expect(response.status).toBe(400);
  expect(await response.text()).toMatch(/role="alert"[^]*value="Guardado"/);
});
