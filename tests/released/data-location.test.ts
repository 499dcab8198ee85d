// Today's Worker starts on what 0.1.0 stored, with the settings that a deployed one has.
import { globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { afterAll, expect, test } from 'vitest';
import { ANSWERS, asOperator, CONTACT_PAGE, formOn, newGuest } from '../guest-forms.ts';
import { runningStack } from '../integration/running-stack.ts';
import { releasedState } from './released-state.ts';

const stateFolder = releasedState();
afterAll(() => rmSync(stateFolder, { recursive: true }));
const [releasedObject] = globSync('do/*-Enquiries/*.sqlite', { cwd: stateFolder });
const emails: string[] = [];
const stack = runningStack({
  stateFolder,
  settings: {
    DATA_LOCATION: 'eu',
    FORMS_RETENTION_DAYS: '36500',
    FORMS_PER_MINUTE: '7',
    SEARCHES_PER_MINUTE: '2',
  },
  mail: (email) => void emails.push(JSON.stringify(email)),
});

const listed = async () =>
  (await (await asOperator(stack, '.csv')).text()).match(/^"\d+"|"(sent|held|queued)"/gm).join('');
const ALL = '"5""sent""3""sent""2""held""1""sent"';

function leftOutside() {
  using database = new DatabaseSync(join(stateFolder, releasedObject!), { readOnly: true });
  return database.prepare('SELECT id FROM enquiry').all();
}

test('enquiries move to the EU under their numbers, and a deleted one’s is not used again', async () => {
  await (await formOn(stack, CONTACT_PAGE)).send(ANSWERS);
  await expect.poll(listed).toBe(ALL);
  await expect.poll(leftOutside).toEqual([]);
  expect(emails.filter((email) => email.includes('waits for the mail service'))).toHaveLength(1);
});

test('a hotel’s Wi-Fi gets as many posts and searches as the settings say', async () => {
  const form = await formOn(stack, CONTACT_PAGE);
  const search = '/api/search?site=gardens&locale=en&q=pool';
  // The count starts again each minute, which may fall between two requests.
  await expect
    .poll(async () => {
      const headers = newGuest();
      const limited = [];
      for (let post = 1; post <= 8; post += 1)
        if ((await form.send({}, {}, headers)).status === 429) limited.push(`post ${post}`);
      for (let count = 1; count <= 3; count += 1)
        if ((await stack.fetch(search, { headers })).status === 429)
          limited.push(`search ${count}`);
      return limited;
    })
    .toEqual(['post 8', 'search 3']);
});

test('they come back if the setting is taken away', async () => {
  await stack.restart({ DATA_LOCATION: undefined });
  expect(await listed()).toBe(ALL);
  await expect.poll(leftOutside).toHaveLength(4);
});
