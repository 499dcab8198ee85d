import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { blocksJson, headingJson, richTextJson } from '#src/page/story.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { SHARED_ROOT } from '#src/sites/sites.ts';
import { prose, testIndex } from '#tests/search/test-index.ts';
import { readFact, writeFact } from '../runtime/database.ts';
import { entryRecipe } from './search-entry.ts';

let database, store, publish, search, names;
beforeEach(() => {
  ({ database, store, publish, search, names } = testIndex());
});

test('accents and case are ignored, and words match by their beginning', () => {
  publish('Salão Camélia', prose('<p>Chá às cinco</p>'));
  for (const query of ['SALAO', 'camé', 'came\u0301lia', 'cha cin', 'salão CHÁ'])
    expect(names(query)).toEqual(['Salão Camélia']);
  expect(names('melia')).toEqual([]);
});

test('a match in the name comes before any number in the text', () => {
  publish('Outra', { ...prose(`<p>${'piscina '.repeat(50)}</p>`), metaTitle: 'Piscina' });
  publish('Tudo sobre o jardim, o bar e a piscina', prose(`<p>${'outra coisa '.repeat(500)}</p>`));
  const [first, second] = search('piscina').items;
  expect(second.name).toBe('Outra');
  expect(first.score).toBeGreaterThan(second.score);
});

test('text is found deep inside modules, but not markup, settings, recipients or hidden modules', () => {
  const items = [
    blocksJson('accordion', {
      items: blocksJson('accordionItem', {
        title: headingJson('Um <em>alfa</em>'),
        body: richTextJson('<p>bravo</p><p>charlie<script>zulu</script></p>'),
      }),
    }),
    blocksJson('newsletter', { intro: 'delta', recipients: 'yankee@example.com' }),
    blocksJson('cardGrid', { title: headingJson('xray') }),
    blocksJson('unknownModule', { text: 'whiskey' }),
  ].flatMap((list) => list.items);
  const properties = { modules: { items }, amenities: 'eco\nfoxtrot', canonicalUrl: '/victor' };
  publish('Quarto', properties, { contentType: 'roomDetailPage' });
  expect(names('alfa bravo charlie delta foxtrot')).toEqual(['Quarto']);
  for (const query of ['em', 'h2', 'zulu', 'yankee', 'xray', 'whiskey', 'victor'])
    expect(names(query)).toEqual([]);
});

test('only indexable pages of the asked hotel and language are found', () => {
  publish('spa');
  publish('spa en', {}, { culture: 'en-GB' });
  publish('spa palace', {}, { root: siteByKey('savoy-palace').root });
  publish('spa shared', {}, { root: SHARED_ROOT });
  publish('spa root', {}, { contentType: 'siteRoot' });
  publish('spa hidden', { noindex: true });
  expect(search('spa')).toMatchObject({ total: 1, items: [{ path: '/gardenshotel/pt/spa' }] });
});

test('a page leaves with its old words when it is edited, moved or unpublished', () => {
  publish('antigo', {}, { id: 'a' });
  publish('novo', {}, { id: 'a' });
  expect([names('antigo'), names('novo')]).toEqual([[], ['novo']]);
  publish('novo', {}, { id: 'a', root: siteByKey('saccharum').root });
  expect([names('novo'), names('novo', { site: 'saccharum' })]).toEqual([[], ['novo']]);
  store.apply({ id: 'A', culture: 'pt-pt', item: undefined });
  expect(names('novo', { site: 'saccharum' })).toEqual([]);
});

test('the excerpt marks the match, wherever it is, and holds no other markup', () => {
  publish('Bar <b>', { summary: '<img src=x> & \u0001vinho', metaDescription: 'Poncha' });
  const excerpt = (query) => search(query).items[0].excerpt;
  expect(excerpt('vin')).toBe('&lt;img src=x&gt; &amp; <mark>vinho</mark>');
  expect(excerpt('bar')).toMatch(/^<mark>Bar<\/mark> &lt;b&gt; · &lt;img/);
  expect(excerpt('poncha')).toBe('<mark>Poncha</mark>');
});

test('quotes and operators are just text', () => {
  publish('Bed and breakfast');
  publish('Near the sea');
  expect(names('"bed" AND (breakfast*')).toEqual(['Bed and breakfast']);
  expect(names('NEAR(sea')).toEqual(['Near the sea']);
  for (const query of ['bed OR sea', 'bed NOT sea', 'title:bed'])
    expect(search(query).partial).toBe(true);
  for (const query of ['"', '*', '-']) expect(names(query)).toEqual([]);
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (query) => search(query).query === query));
});

test('pages of results neither repeat nor miss one, and can be limited by type', () => {
  for (let at = 0; at < 23; at++) publish(`suite ${at}`, {}, { contentType: 'roomDetailPage' });
  publish('suites');
  const rooms = { contentTypes: ['roomDetailPage'] };
  expect(search('suite')).toMatchObject({ total: 24, totalPages: 3 });
  const all = [1, 2, 3, 4].flatMap((page) => names('suite', { ...rooms, page }));
  expect([all.length, new Set(all).size]).toEqual([23, 23]);
  expect(search('suite', { page: 9, withinRange: true }).page).toBe(3);
});

test('a build that reads pages differently makes the index anew, with no help from the CMS', () => {
  publish('spa');
  database.query('DELETE FROM words');
  database.query(`UPDATE facts SET value = 'older' WHERE name = 'recipe'`);
  expect(testIndex(database).names('spas')).toEqual(['spa']);
});

test('0.1.0 can open the index after a rollback, and what it changes is known afterwards', () => {
  publish('piscina');
  // It refuses any other schema. It writes its own recipe, and knows nothing of the vocabulary.
  expect(readFact(database, 'schema')).toBe('1');
  expect(readFact(database, 'recipe')).not.toBe(entryRecipe());
  writeFact(database, 'recipe', entryRecipe());
  database.query(`UPDATE items SET item = replace(item, 'piscina', 'jardim')`);
  const later = testIndex(database);
  expect([later.names('jardins'), later.names('picsina')]).toEqual([['jardim'], []]);
});

test('a page too large to keep is left out, and does not hold up the others', () => {
  publish('spa');
  expect(publish('spa', { summary: 'a'.repeat(1_100_000) })).toBe(false);
  expect(names('spa')).toEqual([]);
});
