import { DurableObject } from 'cloudflare:workers';
import { messageOf } from '#src/log.ts';
import { databaseOf } from '../runtime/database.ts';
import { enquiriesOf } from '../runtime/durable-objects.ts';
import { settingsOf } from '../runtime/settings.ts';
import { createLog } from '../runtime/telemetry/log.ts';
import type { Enquiry, Filter, NewEnquiry, Overview } from './enquiry.ts';
import { EnquiryTable } from './enquiry-table.ts';
import { mailerOf } from './mailer.ts';
import { Move, type Batch } from './move.ts';
import { Outbox } from './outbox.ts';
import { RefusedAddresses } from './refused-addresses.ts';

/** The same answers to the same form within this time are one enquiry. */
const TWIN_MS = 10 * 60_000;

/** Every hotel's enquiries, and their outbox. A call returns only once its writes are durable. */
export class Enquiries extends DurableObject<Env> {
  readonly #database = databaseOf(this.ctx.storage);
  readonly #table = new EnquiryTable(this.#database);
  readonly #refused = new RefusedAddresses(this.#database);
  readonly #move = new Move(this.#database);
  readonly #log = createLog(this.env, this.ctx);
  readonly #outbox = new Outbox(this.#table, this.#refused, this.#log);
  #gathering: Promise<string | undefined> | undefined;

  async receive(enquiry: NewEnquiry): Promise<number> {
    // Just after a deploy the old object may still run code that cannot hand over. It can receive.
    if (!this.#move.hasMovedIn && this.#isInEu && (await this.#gather()))
      return enquiriesOf(this.ctx, 'anywhere').receive(enquiry);
    const fingerprint = await fingerprintOf(enquiry);
    const now = Date.now();
    const twin = this.#table.twin(fingerprint, now - TWIN_MS);
    const id = twin?.id ?? this.#table.add(enquiry, fingerprint, now);
    // The second try may bring the token that the first one lacked.
    if (twin?.state === 'held' && enquiry.state === 'queued')
      this.#table.update(id, { ...enquiry, note: undefined, dueAt: now });
    await this.#setAlarm();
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
    await this.#setAlarm();
    return found;
  }

  async remove(id: number): Promise<boolean> {
    await this.#gatherToDelete();
    return this.#table.remove(id);
  }

  async erase(email: string): Promise<number> {
    await this.#gatherToDelete();
    return this.#table.erase(email);
  }

  async find(id: number): Promise<Enquiry | undefined> {
    await this.#gather();
    return this.#table.get(id);
  }

  async list(filter: Filter, limit: number): Promise<Enquiry[]> {
    await this.#gather();
    return this.#table.list(filter, limit);
  }

  async answerNames(filter: Filter): Promise<string[]> {
    await this.#gather();
    return this.#table.answerNames(filter);
  }

  async overview(): Promise<Overview> {
    return {
      moveProblem: await this.#gather(),
      counts: this.#table.counts(),
      untold: this.#table.countUnreached(),
      refused: this.#refused.recent(Date.now()),
    };
  }

  /** For the cron. Cloudflare gives up on an alarm that keeps failing, and a rollback leaves strays. */
  async wake(): Promise<void> {
    await this.#gather();
    await this.#setAlarm();
  }

  override async alarm(): Promise<void> {
    if (!this.#isInUse) return;
    const mailer = mailerOf(this.env, this.#refused.recent(Date.now()));
    await this.#outbox.run(mailer, settingsOf(this.env).FORMS_RETENTION_DAYS);
    await this.#setAlarm();
  }

  handOver(): Batch {
    // During a deploy two versions may disagree, and each would take from the other.
    if (this.#isInUse) throw new Error('The other location is still in use.');
    return this.#move.handOver();
  }

  forget(ids: number[]): void {
    this.#move.forget(ids);
  }

  async #setAlarm(): Promise<void> {
    const next = this.#outbox.dueAt(settingsOf(this.env).FORMS_RETENTION_DAYS);
    if (next < Infinity) await this.ctx.storage.setAlarm(Math.max(next, Date.now()));
  }

  /** The other location's object only stores, until its enquiries are taken. */
  get #isInUse(): boolean {
    return this.ctx.id.equals(enquiriesOf(this.ctx, settingsOf(this.env).DATA_LOCATION).id);
  }

  get #isInEu(): boolean {
    return this.#isInUse && settingsOf(this.env).DATA_LOCATION === 'eu';
  }

  /** Takes whatever the other location holds. Gives the problem, if there is one. */
  #gather(): Promise<string | undefined> {
    const inEu = this.#isInEu;
    if (!inEu && !(this.#isInUse && this.#move.hasMovedOut)) return Promise.resolve(undefined);
    return (this.#gathering ??= this.#move
      .takeFrom(enquiriesOf(this.ctx, inEu ? 'anywhere' : 'eu'))
      .then(async (count) => {
        if (count === 0) return undefined;
        this.#log('info', 'enquiries.moved', { count });
        await this.#setAlarm();
        return undefined;
      })
      .catch((error: unknown) => {
        this.#log('error', 'enquiries.unmoved', { problem: messageOf(error) });
        return messageOf(error);
      })
      .finally(() => (this.#gathering = undefined)));
  }

  /** Or else a copy might be left behind, and come back. */
  async #gatherToDelete(): Promise<void> {
    const problem = await this.#gather();
    if (problem) throw new Error(`Nothing was deleted, as a move is unfinished (${problem}).`);
  }
}

async function fingerprintOf({ formId, siteKey, locale, answers }: NewEnquiry): Promise<string> {
  const filled = Object.entries(answers).filter(([, answer]) => answer);
  const bytes = new TextEncoder().encode(JSON.stringify([formId, siteKey, locale, filled.sort()]));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))));
}
