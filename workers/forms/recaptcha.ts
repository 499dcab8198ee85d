import * as v from 'valibot';
import { RECAPTCHA_ACTION } from '#src/forms/question.ts';
import { rehearsedBy } from '#src/sites/rehearsal.ts';
import type { Settings } from '../runtime/settings.ts';
import type { Submission } from './submission.ts';

/** Google's suggested threshold: 0 is a bot, and 1 a person. */
const MIN_SCORE = 0.5;
const DEADLINE_MS = 4000;

const VerdictSchema = v.object({
  success: v.boolean(),
  score: v.optional(v.number(), 0),
  action: v.optional(v.string()),
  hostname: v.optional(v.string(), ''),
  'error-codes': v.optional(v.array(v.string()), []),
});

/** Why a person should look before this is emailed, if at all. It never refuses a guest. */
export async function reasonToHold(
  { recaptchaToken, site }: Submission,
  settings: Settings,
): Promise<string | undefined> {
  const { RECAPTCHA_SITE_KEY, RECAPTCHA_SECRET: secret, RECAPTCHA_VERIFY_URL } = settings;
  if (!RECAPTCHA_SITE_KEY && !secret) return undefined;
  if (!recaptchaToken) return 'It came without a reCAPTCHA token.';
  if (!secret) return 'RECAPTCHA_SECRET is not set, so its token could not be checked.';
  const verdict = await fetch(RECAPTCHA_VERIFY_URL, {
    method: 'POST',
    body: new URLSearchParams({ secret, response: recaptchaToken }),
    signal: AbortSignal.timeout(DEADLINE_MS),
  })
    .then(async (response) => v.parse(VerdictSchema, await response.json()))
    .catch(() => undefined);
  if (!verdict) return 'reCAPTCHA did not answer.';
  if (!verdict.success)
    return `reCAPTCHA refused its token (${verdict['error-codes'].join(', ')}).`;
  if (verdict.action !== RECAPTCHA_ACTION) return 'Its reCAPTCHA token is for another action.';
  if (!site.hosts[settings.ENVIRONMENT].includes(rehearsedBy(verdict.hostname) ?? verdict.hostname))
    return 'Its reCAPTCHA token is from another host.';
  if (verdict.score < MIN_SCORE) return `reCAPTCHA scored it ${verdict.score}, below ${MIN_SCORE}.`;
  return undefined;
}
