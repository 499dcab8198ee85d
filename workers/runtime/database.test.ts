import { expect, test } from 'vitest';
import { memoryDatabase } from '#tests/memory-database.ts';
import { migrate, readFact } from './database.ts';

const FIRST = ['CREATE TABLE guest (name TEXT)', `INSERT INTO guest VALUES ('Ana')`];
const SECOND = ['ALTER TABLE guest ADD nights INTEGER DEFAULT 1'];

test('each migration runs once, and older code leaves a newer schema alone', () => {
  const database = memoryDatabase();
  for (const migrations of [[FIRST], [FIRST, SECOND], [FIRST], [FIRST, SECOND]])
    migrate(database, migrations);
  expect(database.query('SELECT * FROM guest')).toEqual([{ name: 'Ana', nights: 1 }]);
  expect(readFact(database, 'schema')).toBe('2');
});

test('a migration that fails halfway changes nothing', () => {
  const database = memoryDatabase();
  migrate(database, [FIRST]);
  expect(() => migrate(database, [FIRST, ['DELETE FROM guest', 'NOT SQL']])).toThrow(/syntax/);
  expect(database.query('SELECT * FROM guest')).toEqual([{ name: 'Ana' }]);
  expect(readFact(database, 'schema')).toBe('1');
});
