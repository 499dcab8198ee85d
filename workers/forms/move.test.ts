import { expect, test } from 'vitest';
import { memoryDatabase } from '#tests/memory-database.ts';
import { EnquiryTable } from './enquiry-table.ts';
import { Move } from './move.ts';

function location() {
  const database = memoryDatabase();
  const table = new EnquiryTable(database);
  const add = (message) =>
    table.add({ siteKey: 'gardens', state: 'queued', answers: { message } }, message, 1000);
  return { table, move: new Move(database), add, all: () => table.list({}, 1000) };
}

/** Each call has two steps at which it can die: before it acts, and before it answers. */
function reaching({ move }, diesAt = Infinity) {
  let step = 0;
  const call = (act) => async (ids) => {
    if (step++ === diesAt) throw new Error('Crashed.');
    const answer = act(ids);
    if (step++ === diesAt) throw new Error('Crashed.');
    return answer;
  };
  return { handOver: call(() => move.handOver()), forget: call((ids) => move.forget(ids)) };
}

test.each([...Array(14).keys()])('a crash at step %i loses and repeats nothing', async (step) => {
  const [old, next] = [location(), location()];
  for (let count = 1; count <= 120; count += 1) old.add(`Enquiry ${count}`);
  for (const deleted of [7, 120]) old.table.remove(deleted);
  const before = old.all();

  await expect(next.move.takeFrom(reaching(old, step))).rejects.toThrow('Crashed.');
  expect(next.move.hasMovedIn).toBe(false);
  // The outbox goes on meanwhile, and what it has sent must not be queued again.
  if (next.table.update(1, { state: 'sent' })) before.at(-1).state = 'sent';
  await next.move.takeFrom(reaching(old));
  expect([next.all(), old.all(), next.add('New')]).toEqual([before, [], 121]);
});

test('what comes during a rollback is taken too, and renumbered only if its number is in use', async () => {
  const [old, next] = [location(), location()];
  old.add('First');
  await next.move.takeFrom(reaching(old));
  next.add('After the move');
  old.add('In the rollback');
  old.add('In the rollback too');
  await next.move.takeFrom(reaching(old));
  expect(next.all().map(({ id, formerId, answers }) => [id, formerId, answers.message])).toEqual([
    [4, 2, 'In the rollback'],
    [3, undefined, 'In the rollback too'],
    [2, undefined, 'After the move'],
    [1, undefined, 'First'],
  ]);
});
