import { expect, test } from 'vitest';
import { retryDelay } from '../runtime/backoff.ts';
import { deliver, RETRIES } from './delivery.ts';
import type { Enquiry } from './enquiry.ts';
import type { PublishedForm } from './published-form.ts';

const form: PublishedForm = {
  title: 'Contact:\r\nBcc: us',
  path: '/contact',
  url: 'https://hotel.example/en/contact',
  recipients: ['desk@example.com'],
  questions: [{ name: 'email', label: 'Email', type: 'email', required: true }],
};
const enquiry: Enquiry = {
  id: 7,
  formId: 'a.b',
  siteKey: 'savoy-palace',
  locale: 'en',
  answers: { email: 'ana@example.com' },
  form,
  state: 'queued',
  receivedAt: 0,
  dueAt: 0,
  attempts: 0,
};
const post = {
  from: 'site@example.com',
  findForm: async () => form,
  send: async () => undefined,
  refused: [],
  now: () => 0,
};
const refusal = (code, message = 'No.') => Object.assign(new Error(message), { code });
const down = () => Promise.reject(refusal('E_INTERNAL_SERVER_ERROR'));

/** Attempts in turn on one enquiry. Each address in `codes` is answered with that error. */
function outbox(recipients, codes) {
  const box = { enquiry: { ...enquiry, form: { ...form, recipients } }, recipients, now: 0 };
  const attempt = async () => {
    const tried = [];
    const change = await deliver(box.enquiry, {
      ...post,
      now: () => box.now,
      findForm: async () => ({ ...form, recipients: box.recipients }),
      async send({ to }) {
        tried.push(...to);
        if (codes[to]) throw refusal(codes[to]);
      },
    });
    box.enquiry = { ...box.enquiry, ...change, attempts: 1 };
    return [box.enquiry.state, ...tried].join(' ');
  };
  return { box, attempt };
}

test('a subject is one line, whatever the editor typed', async () => {
  const { sent } = await deliver(enquiry, post);
  expect(sent?.email.subject).toBe('Savoy Palace #7 - Contact: Bcc: us');
});

test('a reply address that the mail service dislikes is left out', async () => {
  const send = async ({ replyTo }) => replyTo && Promise.reject(refusal('E_VALIDATION_ERROR'));
  expect(await deliver(enquiry, { ...post, send })).toMatchObject({ state: 'sent' });
});

test('a note never quotes the guest’s address', async () => {
  const send = ({ replyTo }) => Promise.reject(refusal('E_DELIVERY_FAILED', `Bad ${replyTo}`));
  expect((await deliver(enquiry, { ...post, send })).note).toBe(
    'desk@example.com was not reached (E_DELIVERY_FAILED: Bad the guest).',
  );
});

test('only a failure that may pass is tried again, and nobody gets two', async () => {
  const codes = { busy: 'E_RATE_LIMIT_EXCEEDED', left: 'E_RECIPIENT_SUPPRESSED' };
  const { box, attempt } = outbox(['desk', 'busy', 'left'], codes);
  expect([await attempt(), await attempt()]).toEqual(['queued desk busy left', 'queued busy']);
  delete codes.busy;
  expect(await attempt()).toBe('sent busy');
  expect(box.enquiry.note).toBe('left gets no email (E_RECIPIENT_SUPPRESSED: No.).');
});

test('with every recipient refused it waits for a correction, and tries them once a day', async () => {
  const { box, attempt } = outbox(['left'], { left: 'E_RECIPIENT_SUPPRESSED' });
  expect([await attempt(), await attempt()]).toEqual(['queued left', 'queued']);
  box.now += 86_400_000;
  expect(await attempt()).toBe('queued left');
  box.recipients = ['desk'];
  expect([await attempt(), box.enquiry.note]).toEqual(['sent desk', undefined]);
});

test('a retry goes to the stored recipients while the CMS is down', async () => {
  const { sent } = await deliver({ ...enquiry, attempts: 1 }, { ...post, findForm: down });
  expect(sent?.email.to).toEqual(['desk@example.com']);
});

test('without a sender it waits, and names the setting', async () => {
  const change = await deliver(enquiry, { ...post, from: undefined });
  expect([change.state, change.note]).toEqual([undefined, 'FORMS_FROM is not set.']);
});

test('an unchecked enquiry whose form proves not to exist is held', async () => {
  const unchecked = { ...enquiry, form: undefined };
  const change = await deliver(unchecked, { ...post, findForm: async () => undefined });
  expect(change.state).toBe('held');
});

test('retries slow to one in ten minutes, and never stop', () => {
  expect([0, 1, 5, 9, 5000].map((failures) => retryDelay(failures, RETRIES))).toEqual([
    2000, 4000, 64_000, 600_000, 600_000,
  ]);
});
