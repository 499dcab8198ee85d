import { expect, test } from 'vitest';
import { memoryDatabase } from '#tests/memory-database.ts';
import { migrate } from '../runtime/database.ts';
import { Catalogue } from './catalogue/catalogue.ts';
import { MIGRATIONS } from './database.ts';
import { SearchFeed } from './search-feed.ts';

const entryOf = (id) => ({ id, culture: 'en-GB', root: 'gardens', path: `/${id}` });
const all = (kind, count) =>
  Array.from({ length: count }, (_, id) => ({ kind, entry: entryOf(`gone-${id}`) }));

function emptyDatabase() {
  const database = memoryDatabase();
  migrate(database, MIGRATIONS);
  return database;
}

test('past 10,000 removed items, the oldest is forgotten, with its addresses', () => {
  const catalogue = new Catalogue(emptyDatabase());
  catalogue.save(new Map(), new Map(), all('published', 2));
  catalogue.save(new Map(), new Map(), all('removed', 10_001));
  const known = (id) => [catalogue.removedFrom(id), catalogue.idsAt(entryOf(id))];
  expect(known('gone-0')).toEqual([undefined, []]);
  expect(known('gone-1')).toEqual(['gardens', ['gone-1']]);
});

test('past 20,000 removals that search has not taken, the oldest is given up and logged', () => {
  const database = emptyDatabase();
  const logged = [];
  const feed = new SearchFeed({ database, log: (...line) => logged.push(line) });
  const published = entryOf('published');
  new Catalogue(database).save(new Map(), new Map([['key', published]]), []);
  feed.add([{ kind: 'published', entry: published }, ...all('removed', 20_001)]);
  const waiting = database.query('SELECT id FROM feed ORDER BY turn').map(({ id }) => id);
  expect([waiting.length, ...waiting.slice(0, 2)]).toEqual([20_001, 'published', 'gone-1']);
  expect(logged).toEqual([
    ['error', 'search.feed-failed', { problem: '1 removals were given up.' }],
  ]);
});
