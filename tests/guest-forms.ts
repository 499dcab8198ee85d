import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Stack } from '#scripts/stack.ts';

export const CONTACT_PAGE = '/savoypalacehotel/en/contact';

export const ANSWERS = {
  name: 'João D’Ávila O’Neill',
  email: 'joao+madeira@example.com',
  phone: '+351 (291) 000-000',
  message: 'Is there a cot?',
  consent: true,
};

let guests = 0;

/** The rate limit counts by address, so each guest has one of their own. */
export function newGuest() {
  return { 'CF-Connecting-IP': `2001:db8:${(++guests).toString(16)}::1` };
}

/** The first form on a page, posted as its markup says. */
export async function formOn(stack: Stack, path: string) {
  const html = await (await stack.fetch(path)).text();
  const hidden = (name: string) => new RegExp(`name="${name}" value="([^"]*)"`).exec(html)![1]!;
  const envelope = {
    formId: hidden('formId'),
    siteKey: hidden('siteKey'),
    locale: hidden('locale'),
  };
  const action = `/api/forms/${envelope.formId}/submit`;
  return {
    ...envelope,
    action,
    html,
    send: (fields: object, more: object = {}, guest = newGuest()) =>
      stack.fetch(action, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', ...guest },
        body: JSON.stringify({ ...envelope, fields, ...more }),
      }),
    post: (fields: object, guest = newGuest()) =>
      stack.fetch(action, {
        method: 'POST',
        headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...guest },
        body: String(
          new URLSearchParams({ ...envelope, returnPath: hidden('returnPath'), ...fields }),
        ),
      }),
  };
}

export function asOperator(stack: Stack, path: string, method = 'GET', body?: string) {
  const headers = { Authorization: `Bearer ${stack.settings.OPS_TOKEN}` };
  return stack.fetch(`/ops/enquiries${path}`, { method, headers, body });
}

/** Stands in for Google's siteverify. A token is the JSON that it lays over a good verdict. */
export async function startSiteverify() {
  const secret = 'a test secret';
  const server = createServer(async (request, response) => {
    const form = new URLSearchParams(await text(request));
    const good = { score: 0.9, action: 'form_submit', hostname: 'localhost' };
    const laid = JSON.parse(form.get('response')!);
    response.end(JSON.stringify({ success: form.get('secret') === secret, ...good, ...laid }));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    close: () => server.close(),
    settings: {
      RECAPTCHA_SITE_KEY: 'test-site-key',
      RECAPTCHA_SECRET: secret,
      RECAPTCHA_VERIFY_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    },
  };
}
