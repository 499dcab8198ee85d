// Tells recipients, once a day, of what is held. A guest without JavaScript may be among the robots.
import { answersText, hotelOf } from './email.ts';
import type { Delivery, Email, Enquiry } from './enquiry.ts';
import { sendTo, type Mailer } from './send.ts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/** In UTC: before Madeira's office day, all year. */
const DIGEST_HOUR = 7;

/** Together they keep one email well under Cloudflare's 5 MiB. */
export const DIGEST_SIZE = 100;
const MAX_CHARACTERS = 8000;

export function nextDigestAt(now: number): number {
  const today = now - (now % DAY_MS) + DIGEST_HOUR * HOUR_MS;
  return today > now ? today : today + DAY_MS;
}

export interface Digested {
  changes: Map<number, Partial<Enquiry>>;
  deliveries: Delivery[];
}

/** One email for each recipient. An enquiry counts as told once any of its recipients has one. */
export async function sendDigests(held: Enquiry[], mailer: Mailer): Promise<Digested> {
  const lists = new Map<string, Enquiry[]>();
  for (const enquiry of held) {
    const current = await mailer.findForm(enquiry).catch(() => undefined);
    for (const address of (current ?? enquiry.form)?.recipients ?? []) {
      const named = { ...enquiry, form: enquiry.form ?? current };
      lists.set(address, [...(lists.get(address) ?? []), named]);
    }
  }
  const { from } = mailer;
  const deliveries = from
    ? await Promise.all([...lists].map(([to, list]) => sendTo(to, digestOf(list, from), mailer)))
    : [];

  const now = mailer.now();
  const changeOf = ({ id }: Enquiry): Partial<Enquiry> => {
    const own = deliveries.filter(({ address }) =>
      lists.get(address)?.some((one) => one.id === id),
    );
    const met = (outcome: Delivery['outcome']): boolean => own.some((d) => d.outcome === outcome);
    if (met('sent')) return { toldAt: now };
    return { deliveries: own, dueAt: met('failed') ? now + HOUR_MS : nextDigestAt(now) };
  };
  return { changes: new Map(held.map((enquiry) => [enquiry.id, changeOf(enquiry)])), deliveries };
}

/** It has the answers, because its readers cannot open the console. */
function digestOf(held: Enquiry[], from: string): Email {
  const hotels = [...new Set(held.map(hotelOf))];
  const count = held.length === 1 ? '1 enquiry is' : `${held.length} enquiries are`;
  const entries = held.map((enquiry) => {
    const { id, form, receivedAt, note } = enquiry;
    const answers = answersText(enquiry);
    return [
      `=== ${hotelOf(enquiry)} #${id} - ${form?.title}`,
      `Received ${new Date(receivedAt).toISOString()}. ${note ?? ''}\n`,
      answers.length > MAX_CHARACTERS
        ? `${answers.slice(0, MAX_CHARACTERS).toWellFormed()}\n(The rest is in the console.)`
        : answers,
    ].join('\n');
  });
  const lead =
    `${count} held for review, and not emailed as usual. Each guest was thanked, and may be ` +
    'waiting for your answer. Some may be spam, so take care with their links.';
  return {
    from: { email: from, name: hotels.length === 1 ? String(hotels[0]) : 'Website' },
    to: [],
    subject: `${hotels.join(', ')}: ${count} held for review`.slice(0, 200),
    text: `${[lead, ...entries].join('\n\n')}\n`,
  };
}
