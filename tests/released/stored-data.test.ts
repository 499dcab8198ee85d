// Today's Worker starts on what 0.1.0 stored. The CMS is away, so nothing can be read again.
import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startStack, type Stack } from '#scripts/stack.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { asOperator } from '../guest-forms.ts';
import { publishing } from '../integration/publishing.ts';
import { releasedState, tablesOf } from './released-state.ts';

const CLASSES = ['Enquiries', 'Freshness', 'GateState', 'Search'];
const stateFolder = releasedState();
const releasedTables = CLASSES.map((name) => tablesOf(stateFolder, name));
const emails: { to: string[]; text: string }[] = [];
let stack: Stack;

beforeAll(async () => {
  stack = await startStack({
    stateFolder,
    settings: {
      UMBRACO_API_URL: `http://127.0.0.1:${await claimPort(0)}`,
      FORMS_RETENTION_DAYS: '36500',
      GATE_ENABLED: 'true',
      GATE_PASSWORD: 'a long password',
      GATE_SECRET: 'a long secret for the gate',
    },
    mail: (email) => void emails.push(email as never),
  });
});
afterAll(async () => {
  await stack.close();
  rmSync(stateFolder, { recursive: true });
});

test('the gate is still open', async () => {
  const answer = await publishing(stack).operate('/api/gate/test-mode');
  expect(await answer.json()).toMatchObject({ gate: 'open', until: '2122-01-16T11:53:33.878Z' });
});

test('the catalogue and the change log are whole, and the pending change goes live', async () => {
  const { status } = publishing(stack);
  expect(await status()).toMatchObject({ items: 13, files: 2, mediaApi: true });
  const change = async (id: number) => (await status()).changes.find((each) => each.id === id);
  expect((await change(2)).changed).toContain('Atlantic (savoy-palace, en-GB): renamed');
  await expect
    .poll(() => change(4))
    .toMatchObject({ changed: ['Loft (hotel-next, en-GB): edited'], state: 'live' });
});

test('search finds what was indexed, and not the room that was trashed', async () => {
  const names = async (query: string) => {
    const answer = await stack.fetch(`/api/search?locale=en&${query}`);
    return (await answer.json()).items.map(({ name }) => name);
  };
  expect(await names('site=hotel-next&q=skylight')).toEqual(['Loft']);
  expect(await names('site=savoy-palace&q=atlantic')).toEqual(['Atlantic']);
  expect(await names('site=savoy-palace&q=garden')).toEqual([]);
});

test('every enquiry is there under its number, and the waiting one is emailed', async () => {
  await stack.cron();
  const rows = async () => (await (await asOperator(stack, '.csv')).text()).trim().split('\r\n');
  await expect
    .poll(async () => (await rows()).slice(1))
    .toEqual([
      expect.stringMatching(/^"3",.*"sent","João D’Ávila O’Neill".*waits for the mail service/),
      expect.stringMatching(/^"2",.*"held",.*This one is held/),
      expect.stringMatching(/^"1",.*"sent",.*This one was emailed/),
    ]);
  expect(emails.filter(({ text }) => /This one (waits|was)/.test(text))).toMatchObject([
    { to: ['desk@example.com'], text: expect.stringContaining('waits for the mail service') },
  ]);
});

test('its recipients are told of the one that was held, once', async () => {
  const digests = () => emails.filter(({ text }) => text.includes('This one is held'));
  await expect.poll(digests).toMatchObject([{ to: ['desk@example.com'] }]);
  await expect.poll(async () => (await asOperator(stack, '/2')).text()).toContain('were told');
  await stack.cron();
  expect(digests()).toHaveLength(1);
});

test('no table has lost its name', async () => {
  await stack.close();
  stack.close = async () => undefined;
  for (const [index, name] of CLASSES.entries())
    expect(tablesOf(stateFolder, name)).toEqual(expect.arrayContaining(releasedTables[index]!));
});
