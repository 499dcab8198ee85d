import { expect, test } from 'vitest';
import { memoryDatabase } from '#tests/memory-database.ts';
import { STATES } from './enquiry.ts';
import { EnquiryTable } from './enquiry-table.ts';

const enquiry = { formId: 'a.b', siteKey: 'gardens', locale: 'pt', answers: {} };

test('retention takes old enquiries, but never one that nobody has heard of', () => {
  const table = new EnquiryTable(memoryDatabase());
  for (const at of [1000, 3000])
    for (const state of STATES) table.add({ ...enquiry, state }, '', at);
  for (const toldAt of [1500, 2500])
    table.update(table.add({ ...enquiry, state: 'held' }, '', toldAt - 1400), { toldAt });
  expect(table.keptSince()).toBe(1000);
  table.expire(2000);
  expect(table.list({}, 10).map(({ state, receivedAt }) => `${state} ${receivedAt}`)).toEqual([
    'held 1100',
    'sent 3000',
    'held 3000',
    'queued 3000',
    'held 1000',
    'queued 1000',
  ]);
});

test('the same answers are a twin only for a while', () => {
  const table = new EnquiryTable(memoryDatabase());
  const id = table.add({ ...enquiry, state: 'sent' }, 'same', 1000);
  expect([table.twin('same', 999)?.id, table.twin('same', 1000)]).toEqual([id, undefined]);
});

test('an enquiry deleted in mid-send does not come back, nor is its number used again', () => {
  const table = new EnquiryTable(memoryDatabase());
  const id = table.add({ ...enquiry, state: 'queued' }, '', 0);
  table.remove(id);
  expect(table.update(id, { state: 'sent' })).toBe(false);
  expect(table.add({ ...enquiry, state: 'queued' }, '', 0)).toBe(id + 1);
});
