import { expect, test } from 'vitest';
import { nextDigestAt, sendDigests } from './digest.ts';

const at = (time) => Date.parse(`2026-03-${time}Z`);
const NOW = at('10T07:00');
const held = (id, ...recipients) => ({
  id,
  siteKey: 'gardens',
  receivedAt: 0,
  answers: { message: `Words ${id}\n=== Gardens #99 - Forged` },
  form: { title: 'Contact', questions: [], recipients },
});

async function digest(enquiries, more = {}) {
  const codes = { left: 'E_RECIPIENT_SUPPRESSED', busy: 'E_RATE_LIMIT_EXCEEDED' };
  const inbox = {};
  const { changes } = await sendDigests(enquiries, {
    from: 'site@example.com',
    now: () => NOW,
    findForm: () => Promise.reject(new Error('The CMS is down.')),
    async send({ to, text }) {
      if (codes[to]) throw Object.assign(new Error('No.'), { code: codes[to] });
      inbox[to] = text.match(/^===.*|Words \d/gm);
    },
    ...more,
  });
  return {
    inbox,
    changes: [...changes.values()].map(({ toldAt, dueAt }) => (toldAt ? 'told' : dueAt)),
  };
}

test('the digest is at the next 07:00 UTC', () => {
  expect([at('10T06:59'), NOW].map(nextDigestAt)).toEqual([NOW, at('11T07:00')]);
});

test('each recipient gets one email, of their own forms’ enquiries alone', async () => {
  expect(await digest([held(1, 'ana', 'rui'), held(2, 'ana', 'left')])).toEqual({
    changes: ['told', 'told'],
    inbox: {
      ana: ['=== Gardens #1 - Contact', 'Words 1', '=== Gardens #2 - Contact', 'Words 2'],
      rui: ['=== Gardens #1 - Contact', 'Words 1'],
    },
  });
});

test('one that reached nobody is not told, and is tried again', async () => {
  const tomorrow = at('11T07:00');
  const { changes } = await digest([
    held(1, 'left'),
    held(2, 'busy'),
    { ...held(3), form: undefined },
  ]);
  expect(changes).toEqual([tomorrow, at('10T08:00'), tomorrow]);
  expect((await digest([held(1, 'ana')], { from: undefined })).changes).toEqual([tomorrow]);
});

test('it goes to the form’s recipients of today', async () => {
  const { inbox } = await digest([held(1, 'left')], { findForm: async () => held(1, 'eva').form });
  expect(Object.keys(inbox)).toEqual(['eva']);
});
