// One attempt to email one enquiry. The Durable Object only stores the result and schedules.
import { checkAnswers } from '#src/forms/answers-schema.ts';
import { messageOf } from '#src/log.ts';
import { emailOf } from './email.ts';
import type { Email, Enquiry } from './enquiry.ts';
import type { PublishedForm } from './published-form.ts';

export const RETRIES = { firstMs: 2000, longestMs: 10 * 60_000 };

export interface Mailer {
  from: string | undefined;
  findForm: (enquiry: Enquiry) => Promise<PublishedForm | undefined>;
  send: (email: Email) => Promise<unknown>;
}

/** What has changed. Without a new state, the enquiry stays queued. */
export async function deliver(enquiry: Enquiry, mailer: Mailer): Promise<Partial<Enquiry>> {
  let { form, answers } = enquiry;
  try {
    if (!form) {
      form = await mailer.findForm(enquiry);
      if (!form) return held('It came while the CMS was down, and no published form matches it.');
      const checked = checkAnswers(form.questions, answers, (problem) => problem);
      if (checked.errors) {
        const names = Object.keys(checked.errors).join(', ');
        return { form, ...held(`It came while the CMS was down, and has bad answers: ${names}.`) };
      }
      answers = checked.answers;
    } else if (enquiry.attempts > 0) {
      // An editor may have corrected the very address that failed.
      const current = await mailer.findForm(enquiry).catch(() => undefined);
      form = { ...form, recipients: current?.recipients ?? form.recipients };
    }
    if (!mailer.from) throw new Error('FORMS_FROM is not set.');
    if (form.recipients.length === 0)
      throw new Error('The form has no valid recipient. Add one in the CMS.');
    const email = emailOf({ ...enquiry, answers }, form, mailer.from);
    await mailer.send(email);
    return { form, answers, state: 'sent', note: undefined, sent: { at: Date.now(), email } };
  } catch (error) {
    // Even a refusal such as an unverified sender is retried: an operator can put it right.
    const code = error instanceof Error && 'code' in error ? `${String(error.code)}: ` : '';
    return { form, answers, note: (code + messageOf(error)).slice(0, 300) };
  }
}

function held(note: string): Partial<Enquiry> {
  return { state: 'held', note };
}
