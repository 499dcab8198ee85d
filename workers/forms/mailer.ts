import { localeByCode, siteByKey } from '#src/sites/addresses.ts';
import { settingsOf } from '../runtime/settings.ts';
import { printed } from './email.ts';
import type { Delivery, Email } from './enquiry.ts';
import { findForm, type PublishedForm } from './published-form.ts';
import type { Mailer } from './send.ts';

const SEND_DEADLINE_MS = 30_000;

/** For one run of the outbox, in which each form is read once. */
export function mailerOf(env: Env, refused: readonly Delivery[]): Mailer {
  const settings = settingsOf(env);
  const forms = new Map<string, Promise<PublishedForm | undefined>>();
  return {
    from: settings.FORMS_FROM,
    refused,
    now: () => Date.now(),
    async findForm({ formId, siteKey, locale: code }) {
      const site = siteByKey(siteKey);
      const locale = site && localeByCode(site, code);
      if (!site || !locale) return undefined;
      const key = `${siteKey} ${code} ${formId}`;
      if (!forms.has(key)) forms.set(key, findForm({ formId, site, locale }, settings));
      return forms.get(key);
    },
    async send(email) {
      await sendInTime(env.EMAIL, email);
      // The local binding only writes a file.
      if (__LOCAL_BUILD__ && settings.ENVIRONMENT === 'local')
        console.log(`--- Email (local: nothing is sent) ---\n${printed(email)}`);
    },
  };
}

function sendInTime(binding: SendEmail, email: Email): Promise<unknown> {
  const { promise: late, reject } = Promise.withResolvers();
  const timer = setTimeout(reject, SEND_DEADLINE_MS, new Error('The mail service did not answer.'));
  return Promise.race([binding.send(email), late]).finally(() => clearTimeout(timer));
}
