import * as v from 'valibot';
import { isBox, TICKED } from '#src/forms/question.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import type { Email, Enquiry } from './enquiry.ts';
import type { PublishedForm } from './published-form.ts';

const AsciiAddress = v.pipe(v.string(), v.rfcEmail());

/** Plain text, and nothing of the guest's in a header but a checked reply address. */
export function emailOf(enquiry: Enquiry, form: PublishedForm, from: string): Email {
  const name = hotelOf(enquiry);
  const asked = form.questions.find(({ type }) => type === 'email');
  const replyTo = asked && enquiry.answers[asked.name];
  const received = new Date(enquiry.receivedAt).toISOString();
  return {
    from: { email: from, name },
    to: form.recipients,
    ...(v.is(AsciiAddress, replyTo) && { replyTo }),
    subject: `${name} #${enquiry.id} - ${form.title}`.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 200),
    text: `${answersText({ ...enquiry, form })}\n\nSent from ${form.url}\nReceived ${received}\n`,
  };
}

/** Indented, so that no line of an answer can pass for a label. */
export function answersText(enquiry: Enquiry): string {
  return labelledAnswers(enquiry)
    .map(([label, answer]) => `${label}\n${answer.replace(/^/gm, '  ')}`)
    .join('\n\n');
}

export function hotelOf({ siteKey }: Enquiry): string {
  return siteByKey(siteKey)?.name ?? siteKey;
}

export function labelledAnswers({ form, answers }: Enquiry): [string, string][] {
  const questions = form?.questions ?? [];
  const unasked = Object.entries(answers).filter(
    ([name]) => !questions.some((question) => question.name === name),
  );
  const asked = questions.map((question): [string, string] => {
    const answer = answers[question.name];
    return [question.label, isBox(question) ? (answer === TICKED ? 'Yes' : 'No') : answer || '-'];
  });
  return [...asked, ...unasked];
}

export function printed({ from, to, replyTo, subject, text }: Email): string {
  const headers = [
    `From: ${from.name} <${from.email}>`,
    `To: ${to.join(', ')}`,
    ...(replyTo ? [`Reply-To: ${replyTo}`] : []),
    `Subject: ${subject}`,
  ];
  return `${headers.join('\n')}\n\n${text}`;
}
