import { afterAll, expect, test } from 'vitest';
import { ANSWERS, asOperator, CONTACT_PAGE, formOn, startSiteverify } from '../guest-forms.ts';
import { runningStack } from './running-stack.ts';

const inbox: string[] = [];
const google = await startSiteverify();
const stack = runningStack({
  settings: google.settings,
  // A run may cross the digest's hour.
  mail: (email) => void (email.subject.includes('#') && inbox.push(JSON.stringify(email))),
});
afterAll(google.close);

async function send(message: string, verdict?: object) {
  const form = await formOn(stack, CONTACT_PAGE);
  const response = await form.send(
    { ...ANSWERS, message },
    { recaptchaToken: JSON.stringify(verdict) },
  );
  expect(await response.json()).toMatchObject({ success: true });
}

const held = async () => (await asOperator(stack, '?state=held')).text();

test.each([
  ['without a reCAPTCHA token', undefined],
  ['scored it 0.1', { score: 0.1 }],
  ['for another action', { action: 'login' }],
  ['from another host', { hostname: 'example.net' }],
  ['timeout-or-duplicate', { success: false, 'error-codes': ['timeout-or-duplicate'] }],
  ['did not answer', { success: 'not a verdict' }],
])('a doubtful enquiry is held, and says why: %s', async (reason, verdict) => {
  await send(`doubt ${reason.length} ${reason[0]}`, verdict);
  expect(await held()).toContain(reason);
});

test('a good token is emailed at once, and a held enquiry only on release', async () => {
  await send('waiting');
  await send('trusted', {});
  await expect.poll(() => inbox).toEqual([expect.stringContaining('trusted')]);
  const [, newest] = /enquiries(\/\d+)"/.exec(await held())!;
  await asOperator(stack, `${newest}/send`, 'POST');
  await expect.poll(() => inbox[1]).toContain('waiting');
});

test('a second try with a token releases the first', async () => {
  await send('second try');
  await send('second try', {});
  await expect.poll(() => inbox.join()).toContain('second try');
  expect(await held()).not.toContain('second try');
});

test('only a page with a form lets Google in', async () => {
  const policy = async (path: string) =>
    (await stack.fetch(path)).headers.get('content-security-policy');
  expect(await policy(CONTACT_PAGE)).toMatch(
    /script-src [^;]*https:\/\/www.google.com\/recaptcha\//,
  );
  expect(await policy('/savoypalacehotel/en/rooms')).not.toContain('google');
});
