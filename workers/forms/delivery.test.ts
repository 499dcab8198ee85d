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
const post = { from: 'site@example.com', findForm: async () => form, send: async () => undefined };
const down = () => Promise.reject(Object.assign(new Error('No.'), { code: 'E_VALIDATION_ERROR' }));

test('a subject is one line, whatever the editor typed', async () => {
  const { sent } = await deliver(enquiry, post);
  expect(sent?.email.subject).toBe('Savoy Palace #7 - Contact: Bcc: us');
});

test('a refused email stays queued, and is tried next without its reply address', async () => {
  const change = await deliver(enquiry, { ...post, send: down });
  expect([change.state, change.note]).toEqual([undefined, 'E_VALIDATION_ERROR: No.']);
  expect((await deliver(enquiry, post)).sent?.email.replyTo).toBe('ana@example.com');
  expect((await deliver({ ...enquiry, ...change }, post)).sent?.email).not.toHaveProperty(
    'replyTo',
  );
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
