// The enquiries that 0.1.0 stored cannot leave their object, so their move to the EU fails.
import { globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { afterAll, expect, test } from 'vitest';
import { asOperator } from '../guest-forms.ts';
import { runningStack } from '../integration/running-stack.ts';
import { releasedState } from './released-state.ts';

const stateFolder = releasedState();
afterAll(() => rmSync(stateFolder, { recursive: true }));
const [releasedObject] = globSync('do/*-Enquiries/*.sqlite', { cwd: stateFolder });
const database = new DatabaseSync(join(stateFolder, releasedObject!));
database.exec(
  `CREATE TRIGGER stuck BEFORE DELETE ON enquiry BEGIN SELECT RAISE(ABORT, 'stuck'); END`,
);
database.close();
const stack = runningStack({ stateFolder, settings: { DATA_LOCATION: 'eu' } });

test.each([
  ['/erase', 'email=ana@example.com'],
  ['/1/delete', undefined],
])('%s says why nothing was deleted', async (path, body) => {
  const response = await asOperator(stack, path, 'POST', body);
  expect(response.status).toBe(503);
  expect(await response.text()).toMatch(/Nothing was deleted, as a move is unfinished.*stuck/);
});
