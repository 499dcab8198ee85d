// One email to one recipient. Cloudflare refuses a whole message if any of its recipients is
// suppressed: developers.cloudflare.com/email-service/concepts/suppressions
import { messageOf } from '#src/log.ts';
import type { Delivery, Email, Enquiry } from './enquiry.ts';
import type { PublishedForm } from './published-form.ts';

/** Any other refusal, such as an unverified sender, is one that an operator can put right. */
const ADDRESS_REFUSED = ['E_RECIPIENT_SUPPRESSED', 'E_RECIPIENT_NOT_ALLOWED', 'E_VALIDATION_ERROR'];

export interface Mailer {
  from: string | undefined;
  findForm: (enquiry: Enquiry) => Promise<PublishedForm | undefined>;
  send: (email: Email) => Promise<unknown>;
  /** Addresses that were refused lately. */
  refused: readonly Delivery[];
  now: () => number;
}

export async function sendTo(address: string, email: Email, mailer: Mailer): Promise<Delivery> {
  try {
    await mailer.send({ ...email, to: [address] });
    return { address, at: mailer.now(), outcome: 'sent' };
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    const { replyTo, ...plain } = email;
    // It may be the guest's address that the mail service dislikes.
    if (replyTo && code === 'E_VALIDATION_ERROR') return sendTo(address, plain, mailer);
    const said = [code, messageOf(error)].filter(Boolean).join(': ');
    return {
      address,
      at: mailer.now(),
      outcome: ADDRESS_REFUSED.includes(code) ? 'refused' : 'failed',
      // CACHE_TOKEN can read this, through doctor.
      problem: (replyTo ? said.replaceAll(replyTo, 'the guest') : said).slice(0, 200),
    };
  }
}

export function troubleOf({ address, outcome, problem }: Delivery): string {
  return `${address} ${outcome === 'refused' ? 'gets no email' : 'was not reached'} (${problem}).`;
}
