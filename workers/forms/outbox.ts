// What the alarm does: expiry, delivery and the digest.
import type { Log } from '#src/log.ts';
import { retryDelay } from '../runtime/backoff.ts';
import { deliver, RETRIES } from './delivery.ts';
import { DIGEST_SIZE, sendDigests } from './digest.ts';
import type { Enquiry } from './enquiry.ts';
import type { EnquiryTable } from './enquiry-table.ts';
import type { RefusedAddresses } from './refused-addresses.ts';
import type { Mailer } from './send.ts';

const BATCH = 10;
/** Half a minute of failures is an error, which reaches Application Insights. */
const ALARMING_ATTEMPTS = 5;
const DAY_MS = 86_400_000;

export class Outbox {
  readonly #table: EnquiryTable;
  readonly #refused: RefusedAddresses;
  readonly #log: Log;

  constructor(table: EnquiryTable, refused: RefusedAddresses, log: Log) {
    this.#table = table;
    this.#refused = refused;
    this.#log = log;
  }

  /** Infinity when it has nothing to do. */
  dueAt(retentionDays: number): number {
    return Math.min(
      this.#table.queued(1)[0]?.dueAt ?? Infinity,
      this.#table.untold(1)[0]?.dueAt ?? Infinity,
      this.#table.keptSince() + retentionDays * DAY_MS,
    );
  }

  async run(mailer: Mailer, retentionDays: number): Promise<void> {
    this.#table.expire(Date.now() - retentionDays * DAY_MS);
    const due = this.#table.queued(BATCH).filter(({ dueAt }) => dueAt <= Date.now());
    await Promise.all(due.map((enquiry) => this.#attempt(enquiry, mailer)));
    await this.#digest(mailer);
  }

  async #attempt(enquiry: Enquiry, mailer: Mailer): Promise<void> {
    const { id, siteKey } = enquiry;
    const attempts = enquiry.attempts + 1;
    // Written first, so that a crash in mid-send is one more failed attempt.
    this.#table.update(id, { attempts, dueAt: Date.now() + retryDelay(enquiry.attempts, RETRIES) });
    const change = await deliver(enquiry, mailer);
    this.#table.update(id, change);
    this.#refused.note(change.deliveries ?? []);
    // The note stays out of the log: a mail service's error may quote an address.
    const fields = { site: siteKey, enquiry: id, attempts };
    const trouble = attempts < ALARMING_ATTEMPTS ? 'warn' : 'error';
    this.#log(change.sent ? 'info' : trouble, `enquiry.${change.state ?? 'unsent'}`, fields);
    // An error at once, since no retry will mend it.
    if (change.sent && change.note) this.#log('error', 'enquiry.recipient-refused', fields);
  }

  async #digest(mailer: Mailer): Promise<void> {
    const due = this.#table.untold(DIGEST_SIZE).filter(({ dueAt }) => dueAt <= Date.now());
    if (due.length === 0) return;
    const { changes, deliveries } = await sendDigests(due, mailer);
    this.#refused.note(deliveries);
    // An operator may have released one meanwhile.
    for (const [id, change] of changes)
      if (this.#table.get(id)?.state === 'held') this.#table.update(id, change);
    const untold = [...changes.values()].filter(({ toldAt }) => !toldAt).length;
    this.#log(untold > 0 ? 'error' : 'info', 'enquiries.digested', { held: due.length, untold });
  }
}
