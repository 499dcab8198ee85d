import { DurableObject } from 'cloudflare:workers';
import { retryDelay } from '../runtime/backoff.ts';
import { databaseOf } from '../runtime/database.ts';
import { settingsOf } from '../runtime/settings.ts';
import { createLog } from '../runtime/telemetry/log.ts';
import { deliver, RETRIES } from './delivery.ts';
import { DIGEST_SIZE, sendDigests } from './digest.ts';
import type { Enquiry, Filter, NewEnquiry, Overview } from './enquiry.ts';
import { EnquiryTable } from './enquiry-table.ts';
import { mailerOf } from './mailer.ts';
import { RefusedAddresses } from './refused-addresses.ts';
import type { Mailer } from './send.ts';

/** The same answers to the same form within this time are one enquiry. */
const TWIN_MS = 10 * 60_000;
const BATCH = 10;
/** Half a minute of failures is an error, which reaches Application Insights. */
const ALARMING_ATTEMPTS = 5;
const DAY_MS = 86_400_000;

/** Every hotel's enquiries, and their outbox. A call returns only once its writes are durable. */
export class Enquiries extends DurableObject<Env> {
  readonly #database = databaseOf(this.ctx.storage);
  readonly #table = new EnquiryTable(this.#database);
  readonly #refused = new RefusedAddresses(this.#database);

  async receive(enquiry: NewEnquiry): Promise<number> {
    const fingerprint = await fingerprintOf(enquiry);
    const now = Date.now();
    const twin = this.#table.twin(fingerprint, now - TWIN_MS);
    const id = twin?.id ?? this.#table.add(enquiry, fingerprint, now);
    // The second try may bring the token that the first one lacked.
    if (twin?.state === 'held' && enquiry.state === 'queued')
      this.#table.update(id, { ...enquiry, note: undefined, dueAt: now });
    await this.wake();
    return id;
  }

  /** Releases one that is held, resends one that has gone, or retries at once. */
  async queue(id: number): Promise<boolean> {
    const known = this.#table.get(id);
    // A retry spares those who have it, but a resend is for all.
    const deliveries =
      known?.state === 'queued'
        ? known.deliveries?.filter(({ outcome }) => outcome === 'sent')
        : [];
    // As a second attempt, it reads the recipients again.
    const due = { state: 'queued', dueAt: Date.now(), attempts: 1, deliveries } as const;
    const found = this.#table.update(id, due);
    await this.wake();
    return found;
  }

  remove(id: number): boolean {
    return this.#table.remove(id);
  }

  erase(email: string): number {
    return this.#table.erase(email);
  }

  find(id: number): Enquiry | undefined {
    return this.#table.get(id);
  }

  list(filter: Filter, limit: number): Enquiry[] {
    return this.#table.list(filter, limit);
  }

  answerNames(filter: Filter): string[] {
    return this.#table.answerNames(filter);
  }

  overview(): Overview {
    return {
      counts: this.#table.counts(),
      untold: this.#table.countUnreached(),
      refused: this.#refused.recent(Date.now()),
    };
  }

  /** Sets the alarm. The cron calls it too, since Cloudflare gives up on an alarm that keeps failing. */
  async wake(): Promise<void> {
    const due = this.#table.queued(1)[0]?.dueAt ?? Infinity;
    const digest = this.#table.untold(1)[0]?.dueAt ?? Infinity;
    const next = Math.min(due, digest, this.#table.keptSince() + this.#retentionMs);
    if (next < Infinity) await this.ctx.storage.setAlarm(Math.max(next, Date.now()));
  }

  override async alarm(): Promise<void> {
    this.#table.expire(Date.now() - this.#retentionMs);
    const mailer = mailerOf(this.env, this.#refused.recent(Date.now()));
    const due = this.#table.queued(BATCH).filter(({ dueAt }) => dueAt <= Date.now());
    await Promise.all(due.map((enquiry) => this.#attempt(enquiry, mailer)));
    await this.#digest(mailer);
    await this.wake();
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
    const log = createLog(this.env, this.ctx, { site: siteKey, enquiry: id, attempts });
    const trouble = attempts < ALARMING_ATTEMPTS ? 'warn' : 'error';
    log(change.sent ? 'info' : trouble, `enquiry.${change.state ?? 'unsent'}`);
    // An error at once, since no retry will mend it.
    if (change.sent && change.note) log('error', 'enquiry.recipient-refused');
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
    const log = createLog(this.env, this.ctx);
    log(untold > 0 ? 'error' : 'info', 'enquiries.digested', { held: due.length, untold });
  }

  get #retentionMs(): number {
    return settingsOf(this.env).FORMS_RETENTION_DAYS * DAY_MS;
  }
}

async function fingerprintOf({ formId, siteKey, locale, answers }: NewEnquiry): Promise<string> {
  const filled = Object.entries(answers).filter(([, answer]) => answer);
  const bytes = new TextEncoder().encode(JSON.stringify([formId, siteKey, locale, filled.sort()]));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))));
}
