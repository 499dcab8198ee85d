// "Culture and Hostnames" shapes the routes in answers, but not how the client asks.
import { describe, expect, test } from 'vitest';
import { EN, PT, ScratchSite } from './scratch-site.ts';

describe.each([
  {
    hostnames: 'none',
    root: /^\/scratch-\w+-en\/$/,
    prefix: '',
    english: 'missing',
    other: 'moved',
  },
  { hostnames: 'host', root: /^\/$/, prefix: '', english: 'moved', other: 'missing' },
  { hostnames: 'prefix', root: /^\/en\/$/, prefix: '/en', english: 'moved', other: 'missing' },
] as const)('with hostnames "$hostnames"', ({ hostnames, root, prefix, english, other }) => {
  const site = new ScratchSite(hostnames);

  test('a page is asked for by its bare path', async () => {
    await site.addPage('Spa');
    const route = async (path: string) => {
      const answer = await site.client().itemByPath(path, site.scope(EN));
      return answer.kind === 'found' && answer.value.route.path;
    };
    expect(await route('')).toMatch(root);
    expect(await route('/spa-en')).toBe(`${prefix}/spa-en/`);
    expect(await route('/en/spa-en')).toBe(false);
  });

  test(`a renamed page is ${english} in English, and ${other} on another site`, async () => {
    const id = await site.addPage('Old');
    for (const culture of [PT, EN]) await site.editor.publish({ id, culture, name: 'New' });
    const elsewhere = { root: await site.addRoot(), culture: PT };
    const client = site.client();
    expect((await client.itemByPath('/old', site.scope())).kind).toBe('moved');
    expect((await client.itemByPath('/old-en', site.scope(EN))).kind).toBe(english);
    expect((await client.itemByPath('/old', elsewhere)).kind).toBe(other);
  });
});
