import { expect, test } from 'vitest';
import { CmsClient } from './client.ts';
import { MAX_CHARACTERS, parsedOnce } from './recent-answers.ts';

const route = { path: '/', startItem: { id: 'root', path: 'root' } };

/** A new client each time, as each render has. */
async function read(properties, { preview = false, mediaBases = undefined } = {}) {
  const item = { id: 'a', contentType: 'page', name: 'A', createDate: '', updateDate: '', route };
  const fetch = async () => Response.json({ ...item, properties });
  const cms = new CmsClient({ url: 'http://cms.invalid', fetch, mediaBases }, { preview });
  return (await cms.itemByPath('', { root: 'root', culture: 'en-GB' })).value;
}

test('renders share an answer while the CMS sends the same text, and no longer', async () => {
  const first = await read({ title: 'Spa' });
  expect(await read({ title: 'Spa' })).toBe(first);
  expect((await read({ title: 'Sea' })).properties).toEqual({ title: 'Sea' });
});

test('a draft is not kept', async () => {
  const draft = await read({ title: 'Secret' }, { preview: true });
  expect(await read({ title: 'Secret' })).not.toBe(draft);
});

test('the same text is parsed again for another CDN', async () => {
  const properties = { url: 'https://cdn.example.com/ab/sea.jpg' };
  expect((await read(properties)).properties).toEqual(properties);
  const local = await read(properties, { mediaBases: ['https://cdn.example.com'] });
  expect(local.properties).toEqual({ url: '/media/ab/sea.jpg' });
});

test('past the limit, the answer that has gone longest unused is forgotten', () => {
  const parse = (letter) => parsedOnce(letter.repeat(MAX_CHARACTERS / 2), [], () => ({}));
  const [a, b] = [parse('a'), parse('b')];
  parse('a');
  parse('c');
  expect(parse('a')).toBe(a);
  expect(parse('b')).not.toBe(b);
});
