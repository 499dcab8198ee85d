// @budget 3 KB
// The browser's I/O for a form. Fetched on first use, with the schema.
import { RECAPTCHA_ACTION, type Answers, type Errors } from './question.ts';

export { checkAnswers } from './answers-schema.ts';

export interface Submission {
  formId: string;
  siteKey: string;
  locale: string;
  fields: Answers;
  website: string;
}

export interface Reply {
  success: boolean;
  message: string;
  errors?: Errors;
}

declare const grecaptcha: {
  ready: (then: () => void) => void;
  execute: (siteKey: string, options: { action: string }) => PromiseLike<string>;
};

const RECAPTCHA_MS = 8000;
const REPLY_MS = 30_000;

/** Rejects where the answer is not the Worker's, such as a firewall's own page. */
export async function send(
  url: string,
  submission: Submission,
  recaptchaSiteKey: string | undefined,
): Promise<Reply> {
  const recaptchaToken = recaptchaSiteKey && (await tokenFor(recaptchaSiteKey));
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ ...submission, recaptchaToken }),
    // Safari 15 has none, and waits.
    signal: AbortSignal.timeout?.(REPLY_MS),
  });
  const reply: Reply = await response.json();
  if (!reply.message) throw new Error('The reply has no message.');
  return reply;
}

/** Where Google is blocked or slow there is no token, and the enquiry is held for review. */
function tokenFor(siteKey: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    const without = (): void => resolve(undefined);
    const execute = (): void =>
      grecaptcha.ready(() =>
        grecaptcha.execute(siteKey, { action: RECAPTCHA_ACTION }).then(resolve, without),
      );
    setTimeout(without, RECAPTCHA_MS);
    if ('grecaptcha' in window) return execute();
    const script = document.createElement('script');
    script.src = `https://www.google.com/recaptcha/api.js?render=${encodeURIComponent(siteKey)}`;
    script.onload = execute;
    script.onerror = without;
    document.head.append(script);
  });
}
