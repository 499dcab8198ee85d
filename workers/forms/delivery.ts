// One attempt to email one enquiry. The Durable Object only stores the result and schedules.
import { checkAnswers } from '#src/forms/answers-schema.ts';
import { messageOf } from '#src/log.ts';
import { nextDigestAt } from './digest.ts';
import { emailOf } from './email.ts';
import type { Enquiry } from './enquiry.ts';
import type { PublishedForm } from './published-form.ts';
import { sendTo, troubleOf, type Mailer } from './send.ts';

export const RETRIES = { firstMs: 2000, longestMs: 10 * 60_000 };

/** The shortest suppression, as for a full mailbox, lasts a day. */
const REFUSAL_MS = 86_400_000;

/** What has changed. Without a new state, the enquiry stays queued. */
export async function deliver(enquiry: Enquiry, mailer: Mailer): Promise<Partial<Enquiry>> {
  let { form, answers } = enquiry;
  const held = (note: string): Partial<Enquiry> => {
    return { form, state: 'held', note, dueAt: nextDigestAt(mailer.now()), toldAt: undefined };
  };
  try {
    if (!form) {
      form = await mailer.findForm(enquiry);
      if (!form) return held('It came while the CMS was down, and no published form matches it.');
      const checked = checkAnswers(form.questions, answers, (problem) => problem);
      if (checked.errors) {
        const names = Object.keys(checked.errors).join(', ');
        return held(`It came while the CMS was down, and has bad answers: ${names}.`);
      }
      answers = checked.answers;
    } else if (enquiry.attempts > 0) {
      // An editor may have corrected the very address that failed.
      const current = await mailer.findForm(enquiry).catch(() => undefined);
      form = { ...form, recipients: current?.recipients ?? form.recipients };
    }
    return { form, answers, ...(await sendToEach({ ...enquiry, answers }, form, mailer)) };
  } catch (error) {
    return { form, answers, note: messageOf(error).slice(0, 300) };
  }
}

/** It is done once somebody has it, and each other recipient has it or is refused. */
async function sendToEach(
  enquiry: Enquiry,
  form: PublishedForm,
  mailer: Mailer,
): Promise<Partial<Enquiry>> {
  const { recipients } = form;
  if (!mailer.from) return { note: 'FORMS_FROM is not set.' };
  if (recipients.length === 0)
    return { note: 'The form has no valid recipient. Add one in the CMS.' };
  const kept = (enquiry.deliveries ?? []).filter(({ address, outcome, at }) =>
    outcome === 'refused'
      ? recipients.includes(address) && mailer.now() < at + REFUSAL_MS
      : outcome === 'sent',
  );
  const email = emailOf(enquiry, form, mailer.from);
  // The other recipients are the people who will know what became of a colleague.
  for (const refusal of mailer.refused.filter(({ address }) => recipients.includes(address)))
    email.text += `\n${troubleOf(refusal)} Ask an editor to correct this form's recipients.\n`;
  const waiting = recipients.filter((to) => !kept.some(({ address }) => address === to));
  const tried = await Promise.all(waiting.map((to) => sendTo(to, email, mailer)));

  const deliveries = [...kept, ...tried];
  const to = deliveries.filter(({ outcome }) => outcome === 'sent').map(({ address }) => address);
  const troubles = deliveries.filter(({ outcome }) => outcome !== 'sent');
  const note = troubles.map(troubleOf).join(' ').slice(0, 1000) || undefined;
  if (to.length === 0 || troubles.some(({ outcome }) => outcome === 'failed'))
    return { deliveries, note };
  return { deliveries, note, state: 'sent', sent: { at: mailer.now(), email: { ...email, to } } };
}
