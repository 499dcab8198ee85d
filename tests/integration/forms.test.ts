import Papa from 'papaparse';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { blocksJson } from '#src/page/story.ts';
import { ANSWERS, asOperator, CONTACT_PAGE, formOn, newGuest } from '../guest-forms.ts';
import { runningStack } from './running-stack.ts';

const inbox = [];
const SUPPRESSED = 'left@example.com';
const stack = runningStack({
  // As Cloudflare does: one suppressed recipient refuses the message for all.
  mail(email) {
    if (email.to.includes(SUPPRESSED))
      throw Object.assign(new Error('Suppressed.'), { code: 'E_RECIPIENT_SUPPRESSED' });
    // A run may cross the digest's hour.
    if (email.subject.includes('#')) inbox.push(email);
  },
});
let form: Awaited<ReturnType<typeof formOn>>;

const saying = (message: string) => ({ ...ANSWERS, message });
const mailWith = (words: string) => inbox.filter(({ text }) => text.includes(words));
const arrival = (words: string, count = 1) =>
  expect.poll(() => mailWith(words)).toHaveLength(count);
const demo = (command: string, body?: object) =>
  fetch(`${stack.settings.UMBRACO_API_URL}/demo/${command}`, {
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
    headers: { 'Content-Type': 'application/json' },
  }).then((response) => response.json());

async function stored(words: string) {
  const csv = await (await asOperator(stack, '.csv')).text();
  const { data } = Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true });
  return data.filter((row) => Object.values(row).some((cell) => cell.includes(words)));
}

beforeAll(async () => {
  form = await formOn(stack, CONTACT_PAGE);
});
afterEach(() => demo('faults', {}));

describe('a submission in JSON', () => {
  test('goes to the recipients in the CMS, whom neither page nor request names', async () => {
    const response = await form.send(
      { ...saying('first\nof two lines'), recipients: 'other@example.net' },
      { recipients: 'other@example.net' },
    );
    expect(await response.json()).toEqual({
      success: true,
      message: 'We have your message and will reply within a day.',
    });
    await arrival('first');
    const [email] = mailWith('first');
    expect(email).toMatchObject({
      to: ['reception.savoy-palace@example.com'],
      replyTo: ANSWERS.email,
    });
    expect(email.text).toContain(`Name\n  ${ANSWERS.name}`);
    expect(JSON.stringify(email)).not.toContain('other@');
    expect(form.html).not.toContain('reception.savoy-palace@');
  });

  test('is printed locally, and its content is in no log event', async () => {
    await form.send(saying('a private matter'));
    await expect.poll(() => stack.logs.join()).toContain('a private matter');
    const events = stack.logs.filter((line) => line.startsWith('{')).join();
    expect(events).toContain('enquiry.received');
    expect(events).not.toMatch(/private matter|joao|Ávila/);
  });

  test('is refused field by field, in the guest’s language', async () => {
    const portuguese = await formOn(stack, '/savoypalacehotel/pt/contactos');
    const response = await portuguese.send({ ...ANSWERS, email: 'joao@', consent: false });
    expect(response.status).toBe(400);
    expect(await response.json()).toEqual({
      success: false,
      message: 'Verifique os campos assinalados.',
      errors: {
        email: ['Indique um email como nome@exemplo.pt.'],
        consent: ['Assinale esta caixa para continuar.'],
      },
    });
  });

  test('is thanked and dropped when the honeypot is filled', async () => {
    const response = await form.send(saying('cheap watches'), { website: 'https://example.net' });
    expect(await response.json()).toMatchObject({ success: true });
    expect(await stored('cheap watches')).toEqual([]);
  });

  test('is one enquiry when it is sent twice at once', async () => {
    const both = await Promise.all([form.send(saying('twice')), form.send(saying('twice'))]);
    expect(both.map(({ status }) => status)).toEqual([200, 200]);
    await arrival('twice');
    expect(await stored('twice')).toHaveLength(1);
  });

  test.each([
    ['another hotel’s key', { siteKey: 'gardens' }, 404, 'no longer available'],
    ['an unknown site', { siteKey: 'ritz' }, 400, 'siteKey names no site'],
    ['an unknown language', { locale: 'de' }, 400, 'locale is not one'],
    ['another form’s id', { formId: 'x' }, 400, 'formId differs'],
    ['a list for fields', { fields: [] }, 400, 'fields must be an object'],
    ['a nested answer', { fields: { name: {} } }, 400, 'fields.name must be text'],
    ['too large a body', { fields: { message: 'x'.repeat(132_000) } }, 413, '128 KB'],
  ])('with %s is refused, naming the cause', async (_, more, status, cause) => {
    const response = await form.send(ANSWERS, more);
    expect(response.status).toBe(status);
    expect(await response.json()).toEqual({
      success: false,
      message: expect.stringContaining(cause),
    });
  });
});

describe('a plain post', () => {
  test('is sent on to its own page, at the thanks', async () => {
    const response = await form.post({ ...saying('plainly'), returnPath: '//example.net' });
    const { origin, pathname, hash } = new URL(response.headers.get('location')!);
    expect([response.status, origin, pathname]).toEqual([303, stack.url, CONTACT_PAGE]);
    expect(form.html).toContain(`id="${hash.slice(1)}"`);
    await arrival('plainly');
  });

  test('is refused on its own page, with what was typed as text, for that guest alone', async () => {
    const response = await form.post({ ...saying('</textarea><b>mine</b>'), email: 'joao@' });
    const html = await response.text();
    expect(response.status).toBe(400);
    expect(response.headers.get('cache-control')).toContain('no-store');
    expect(html).toContain('&lt;/textarea&gt;&lt;b&gt;mine&lt;/b&gt;</textarea>');
    expect(html).toContain('data-module="accordion"');
    expect(html).not.toContain('<b>mine');
    expect(await (await stack.fetch(CONTACT_PAGE)).text()).toBe(form.html);
  });

  test('keeps what was typed when its form has gone', async () => {
    const response = await form.post({ ...saying('too late'), siteKey: 'gardens' });
    expect(response.status).toBe(404);
    expect(await response.text()).toMatch(/no longer available[^]*value="too late"/);
  });
});

test('the sixth post in a minute is answered 429, in either kind, and others are not', async () => {
  // The local binding counts in clock minutes, so a run that crosses one is made again.
  for (let minute; minute !== new Date().getMinutes();) {
    minute = new Date().getMinutes();
    const guest = newGuest();
    const answers = [];
    for (let count = 0; count < 6; count++) answers.push(await form.send({}, {}, guest));
    const { message } = await answers[5].json();
    const plain = await form.post(saying('in a hurry'), guest);
    if (minute !== new Date().getMinutes()) continue;
    expect([...answers, plain].map(({ status }) => status)).toEqual([
      400, 400, 400, 400, 400, 429, 429,
    ]);
    expect([answers[5], plain].map(({ headers }) => headers.get('retry-after'))).toEqual([
      '60',
      '60',
    ]);
    expect(message).toContain('wait a minute');
    expect(await plain.text()).toMatch(/wait a minute[^]*in a hurry<\/textarea>/);
    break;
  }
  expect((await form.send({})).status).toBe(400);
});

test('what comes while the CMS is down is emailed, or kept until it can be checked', async () => {
  await demo('faults', { down: true });
  expect((await form.send(saying('in the outage'))).status).toBe(200);
  // The content copy does not have this form, which may have been published a moment ago.
  const formId = form.formId.replace(/^[^.]*/, demoId('a page too new for the copy'));
  const unknown = await stack.fetch(`/api/forms/${formId}/submit`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...newGuest() },
    body: JSON.stringify({ ...form, html: undefined, formId, fields: saying('no such form') }),
  });
  expect(unknown.status).toBe(200);
  const plain = await form.post(saying('plain in the dark'));
  expect(plain.headers.get('location')).toContain(`${CONTACT_PAGE}#sent-`);
  await arrival('in the outage');
  expect(await stored('no such form')).toMatchObject([{ State: 'queued' }]);

  await demo('faults', {});
  await arrival('plain in the dark');
  await expect.poll(() => stored('no such form')).toMatchObject([{ State: 'held' }]);
  expect(mailWith('no such form')).toEqual([]);
});

test('an editor’s own "website" is no honeypot, and a corrected recipient gets what waited', async () => {
  const id = demoId('gardens/contact');
  const publish = (recipients: string) => {
    const fields = blocksJson('formField', { fieldName: 'website', caption: 'Your site' });
    const modules = blocksJson('form', { recipients, fields });
    return demo('publish', { id, culture: 'en-GB', properties: { modules } });
  };
  await publish('the front desk');
  const own = await formOn(stack, '/gardenshotel/en/contact');
  expect(own.html).toContain('name="fields.website"');
  expect((await own.post({ 'fields.website': 'blog.example' })).status).toBe(303);
  const [{ Enquiry }] = await stored('blog.example');
  await expect
    .poll(async () => (await asOperator(stack, `/${Enquiry}`)).text())
    .toContain('no valid recipient');
  const doctor = await stack.fetch('/api/doctor', {
    headers: { Authorization: `Bearer ${stack.settings.OPS_TOKEN}` },
  });
  expect((await doctor.json()).findings.filter(({ check }) => check === 'enquiries')).toMatchObject(
    [
      { level: 'fail', found: expect.stringMatching(/^1 not yet emailed.*no valid recipient/) },
      { level: 'warn', found: '1 held for review.' },
    ],
  );

  await publish('Ana <ana@example.com>; rui@example.com');
  await arrival('blog.example', 2);
  const addressed = mailWith('blog.example').flatMap(({ to }) => to);
  expect(addressed.sort()).toEqual(['ana@example.com', 'rui@example.com']);
});

test('an employee who has left keeps nobody else from an enquiry, and is named', async () => {
  const fields = blocksJson('formField', { fieldName: 'wish', caption: 'Your wish' });
  const modules = blocksJson('form', { recipients: `${SUPPRESSED}\nana@example.com`, fields });
  const id = demoId('saccharum/contact');
  await demo('publish', { id, culture: 'en-GB', properties: { modules } });
  const own = await formOn(stack, '/saccharumhotel/en/contact');
  await own.send({ wish: 'a late supper' });
  await arrival('a late supper');
  await expect.poll(() => stored('a late supper')).toMatchObject([{ State: 'sent' }]);

  const named = `${SUPPRESSED} gets no email`;
  const headers = { Authorization: `Bearer ${stack.settings.CACHE_TOKEN}` };
  expect(await (await stack.fetch('/api/doctor', { headers })).text()).toContain(named);
  expect(await (await asOperator(stack, '')).text()).toContain(named);
  await own.send({ wish: 'an early swim' });
  await arrival('an early swim');
  expect(mailWith('an early swim')[0].text).toContain(named);
});

describe('the console', () => {
  test.each([
    ['GET', ''],
    ['GET', '.csv'],
    ['GET', '/1'],
    ['POST', '/1/send'],
    ['POST', '/1/delete'],
    ['POST', '/erase'],
  ])('refuses %s /ops/enquiries%s without the token', async (method, path) => {
    expect((await stack.fetch(`/ops/enquiries${path}`, { method })).status).toBe(401);
  });

  test('finds and erases all that one address sent, and nothing else', async () => {
    await form.send({ ...saying('Forget me, one'), email: 'Inês.Sá@Example.com' });
    await form.send({ ...saying('Forget me, two'), email: 'inês.sá@example.com' });
    await form.send({
      ...saying('Forget me not: I know inês.sá@example.com'),
      email: 'xinês.sá@example.com',
    });
    const email = new URLSearchParams({ email: ' Inês <INÊS.SÁ@example.com> ' }).toString();
    for (const path of ['', '.csv']) {
      const found = await (await asOperator(stack, `${path}?${email}`)).text();
      expect(found.match(/Forget me,? \w+/g)).toEqual(['Forget me, two', 'Forget me, one']);
    }
    expect((await asOperator(stack, '/erase', 'POST', 'email=')).status).toBe(400);
    expect(await (await asOperator(stack, '/erase', 'POST', email)).text()).toContain(
      '2 enquiries were erased',
    );
    expect(await stored('Forget me')).toMatchObject([{ email: 'xinês.sá@example.com' }]);
    expect(stack.logs.join()).not.toMatch(/"event".*inês/i);
  });

  test('shows the email as text, exports no formula, resends and deletes', async () => {
    await form.send(saying('=SUM(1)\n<i>curious</i>'));
    await arrival('curious');
    const [row] = await stored('curious');
    expect(row).toMatchObject({ message: "'=SUM(1)\n<i>curious</i>", name: ANSWERS.name });
    const at = `/${row!.Enquiry}`;
    const page = async (path: string) => (await asOperator(stack, path)).text();
    await expect.poll(() => page(at)).toContain('To: reception.savoy-palace@example.com');
    for (const path of ['', at]) expect(await page(path)).toContain('&lt;i&gt;curious');
    expect(await page('?site=gardens')).not.toContain('curious');

    await asOperator(stack, `${at}/send`, 'POST');
    await arrival('curious', 2);
    await asOperator(stack, `${at}/delete`, 'POST');
    expect((await asOperator(stack, at)).status).toBe(404);
    expect(await stored('curious')).toEqual([]);
  });
});
