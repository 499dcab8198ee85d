import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ANSWERS, asOperator, CONTACT_PAGE, formOn } from '../guest-forms.ts';
import { runningStack } from './running-stack.ts';

const stateFolder = mkdtempSync(join(tmpdir(), 'savoy-enquiries-'));
afterAll(() => rmSync(stateFolder, { recursive: true }));

const mail = { down: false, refused: new Set<number>(), arrived: [] as number[] };
const stack = runningStack({
  stateFolder,
  mail(email) {
    const number = Number(/enquiry (\d+)\./.exec(JSON.stringify(email))![1]);
    if (!mail.down) return void mail.arrived.push(number);
    mail.refused.add(number);
    throw new Error('The mail service is down.');
  },
});

const numbers = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, at) => from + at);
const rows = async (state: string) =>
  (await (await asOperator(stack, `.csv?state=${state}`)).text()).trim().split('\r\n').length - 1;

test('200 enquiries across an email outage and a restart all arrive, once each', async () => {
  const form = await formOn(stack, CONTACT_PAGE);
  const submit = async (from: number, to: number) => {
    for (let start = from; start < to; start += 10) {
      const answers = await Promise.all(
        numbers(start, start + 10).map((number) =>
          form
            .send({ ...ANSWERS, message: `This is enquiry ${number}.` })
            .then((answer) => answer.json()),
        ),
      );
      for (const answer of answers) expect(answer).toMatchObject({ success: true });
    }
  };

  await submit(0, 40);
  await expect.poll(() => rows('sent')).toBe(40);
  mail.down = true;
  await submit(40, 120);
  await stack.restart();
  await submit(120, 180);
  await expect.poll(() => mail.refused.size).toBe(140);
  expect(await rows('queued')).toBe(140);
  mail.down = false;
  await submit(180, 200);

  await expect.poll(() => rows('sent'), { timeout: 150_000, interval: 500 }).toBe(200);
  expect(mail.arrived.toSorted((a, b) => a - b)).toEqual(numbers(0, 200));
}, 240_000);

test('after a restart the outbox empties with no request to wake it', async () => {
  const form = await formOn(stack, CONTACT_PAGE);
  mail.down = true;
  await form.send({ ...ANSWERS, message: 'This is enquiry 200.' });
  await stack.restart();
  mail.down = false;
  await expect.poll(() => mail.arrived).toContain(200);
});
