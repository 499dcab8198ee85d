import { DurableObject } from 'cloudflare:workers';
import { localeByCode, siteByKey } from '#src/sites/addresses.ts';
import { retryDelay } from '../runtime/backoff.ts';
import { databaseOf } from '../runtime/database.ts';
import { settingsOf } from '../runtime/settings.ts';
import { createLog } from '../runtime/telemetry/log.ts';
import { deliver, RETRIES, type Mailer } from './delivery.ts';
import { printed } from './email.ts';
import type { Counts, Email, Enquiry, Filter, NewEnquiry } from './enquiry.ts';
import { EnquiryTable } from './enquiry-table.ts';
import { findForm, type PublishedForm } from './published-form.ts';

/** The same answers to the same form within this time are one enquiry. */
const TWIN_MS = 10 * 60_000;
const BATCH = 10;
const SEND_DEADLINE_MS = 30_000;
/** Half a minute of failures is an error, which reaches Application Insights. */
const ALARMING_ATTEMPTS = 5;
const DAY_MS = 86_400_000;

/** Every hotel's enquiries, and their outbox. A call returns only once its writes are durable. */
export class Enquiries extends DurableObject<Env> {
  readonly #table = new EnquiryTable(databaseOf(this.ctx.storage));

  async receive(enquiry: NewEnquiry): Promise<number> {
    const fingerprint = await fingerprintOf(enquiry);
    const now = Date.now();
    const twin = this.#table.twin(fingerprint, now - TWIN_MS);
    const id = twin?.id ?? this.#table.add(enquiry, fingerprint, now);
    // The second try may bring the token that the first one lacked.
    if (twin?.state === 'held' && enquiry.state === 'queued')
      this.#table.update(id, { ...enquiry, note: undefined });
    await this.wake();
    return id;
  }

  /** Releases one that is held, resends one that has gone, or retries at once. */
  async queue(id: number): Promise<boolean> {
    // As a second attempt, it reads the recipients again.
    const due = { state: 'queued', dueAt: Date.now(), attempts: 1 } as const;
    const found = this.#table.update(id, due);
    await this.wake();
    return found;
  }

  remove(id: number): boolean {
    return this.#table.remove(id);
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

  counts(): Counts {
    return this.#table.counts();
  }

  /** Sets the alarm. The cron calls it too, since Cloudflare gives up on an alarm that keeps failing. */
  async wake(): Promise<void> {
    const due = this.#table.queued(1)[0]?.dueAt ?? Infinity;
    const expiry = (this.#table.oldestSettled()?.receivedAt ?? Infinity) + this.#retentionMs;
    const next = Math.min(due, expiry);
    if (next < Infinity) await this.ctx.storage.setAlarm(Math.max(next, Date.now()));
  }

  override async alarm(): Promise<void> {
    this.#table.expire(Date.now() - this.#retentionMs);
    const mailer = this.#mailer();
    const due = this.#table.queued(BATCH).filter(({ dueAt }) => dueAt <= Date.now());
    await Promise.all(due.map((enquiry) => this.#attempt(enquiry, mailer)));
    await this.wake();
  }

  async #attempt(enquiry: Enquiry, mailer: Mailer): Promise<void> {
    const { id, siteKey } = enquiry;
    const attempts = enquiry.attempts + 1;
    // Written first, so that a crash in mid-send is one more failed attempt.
    this.#table.update(id, { attempts, dueAt: Date.now() + retryDelay(enquiry.attempts, RETRIES) });
    const change = await deliver(enquiry, mailer);
    this.#table.update(id, change);
    // The note stays out of the log: a mail service's error may quote an address.
    const log = createLog(this.env, this.ctx, { site: siteKey, enquiry: id, attempts });
    const trouble = attempts < ALARMING_ATTEMPTS ? 'warn' : 'error';
    log(change.sent ? 'info' : trouble, `enquiry.${change.state ?? 'unsent'}`);
  }

  #mailer(): Mailer {
    const settings = settingsOf(this.env);
    const forms = new Map<string, Promise<PublishedForm | undefined>>();
    return {
      from: settings.FORMS_FROM,
      async findForm({ formId, siteKey, locale: code }) {
        const site = siteByKey(siteKey);
        const locale = site && localeByCode(site, code);
        if (!site || !locale) return undefined;
        const key = `${siteKey} ${code} ${formId}`;
        if (!forms.has(key)) forms.set(key, findForm({ formId, site, locale }, settings));
        return forms.get(key);
      },
      send: async (email) => {
        await this.#sendInTime(email);
        // The local binding only writes a file.
        if (__LOCAL_BUILD__ && settings.ENVIRONMENT === 'local')
          console.log(`--- Email (local: nothing is sent) ---\n${printed(email)}`);
      },
    };
  }

  #sendInTime(email: Email): Promise<unknown> {
    const { promise: late, reject } = Promise.withResolvers();
    const timer = setTimeout(
      reject,
      SEND_DEADLINE_MS,
      new Error('The mail service did not answer.'),
    );
    return Promise.race([this.env.EMAIL.send(email), late]).finally(() => clearTimeout(timer));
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
