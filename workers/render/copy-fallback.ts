// Answers a client's reads from the content copy when the CMS fails.
import type * as v from 'valibot';
import type { Answer, DeliveryRequest, FallibleRead, Fallback } from '#src/cms/delivery.ts';
import { noSuchRoot, parseRepeatedAnswer } from '#src/cms/delivery.ts';
import { CmsError } from '#src/cms/errors.ts';
import { messageOf } from '#src/log.ts';
import type { CopyAnswer } from '../freshness/copy/answer-request.ts';
import { freshnessOf, type Caller } from '../runtime/durable-objects.ts';
import { CircuitBreaker } from './circuit-breaker.ts';

/** A wrong Start-Item or query is an answer, which the copy must not paper over. */
const PASSING = new Set(['outage', 'invalid', 'unauthorised']);

export interface CopySource {
  ask: (request: DeliveryRequest) => Promise<CopyAnswer>;
  breaker: CircuitBreaker;
  now: () => number;
  waitUntil: (work: Promise<unknown>) => void;
}

const breaker = new CircuitBreaker();

export function copySourceOf(caller: Caller & Pick<CopySource, 'waitUntil'>): CopySource {
  return {
    ask: (request) => freshnessOf(caller).readCopy(request),
    breaker,
    now: () => Date.now(),
    waitUntil: (work) => caller.waitUntil(work),
  };
}

export interface FallbackOptions {
  /** Why the CMS is not to be asked at all. */
  instead?: string;
  /** An address that the copy knows nothing of is a failure, and not a missing page. */
  strict?: boolean;
}

/** Lives for one response. */
export class CopyFallback implements Fallback {
  /** Why the copy answered, if it did. */
  reason: string | undefined;
  /** It answered "missing" where the CMS may have something. */
  guessed = false;
  /** It was needed, and could not answer. */
  failed = false;
  timedOut = false;
  readonly #source: CopySource;
  readonly #options: FallbackOptions;
  readonly #open: boolean;
  #asked = false;

  constructor(source: CopySource, options: FallbackOptions = {}) {
    this.#source = source;
    this.#options = options;
    this.#open = source.breaker.isOpen(source.now());
  }

  async read<Schema extends v.GenericSchema>(
    read: FallibleRead<Schema>,
  ): Promise<Answer<v.InferOutput<Schema>>> {
    const { instead } = this.#options;
    if (instead || this.#open) {
      const reason = instead ?? 'The CMS keeps timing out, so it was not asked.';
      if (!instead) this.#tryLater(read);
      const answer = await this.#fromCopy(read, reason);
      if (typeof answer !== 'string') return answer;
      if (instead) throw new CmsError('outage', `${instead} ${answer}`);
    }
    try {
      const answer = await read.ask();
      this.#asked = true;
      return answer;
    } catch (error) {
      if (!(error instanceof CmsError && PASSING.has(error.kind))) throw error;
      if (read.signal.aborted && !this.timedOut) {
        this.timedOut = true;
        this.#source.breaker.timedOut(this.#source.now());
      }
      const answer = await this.#fromCopy(read, error.message);
      if (typeof answer !== 'string') return answer;
      this.failed = true;
      throw new CmsError(error.kind, `${error.message} ${answer}`, { cause: error });
    }
  }

  /** Once the response is made: a CMS that gives only a render's first reads in time is too slow. */
  end(): void {
    if (this.#asked && !this.timedOut) this.#source.breaker.answered();
  }

  #tryLater({ ask, signal }: FallibleRead<v.GenericSchema>): void {
    const { breaker, now, waitUntil } = this.#source;
    if (!breaker.takeTrial(now())) return;
    const note = (): void => (signal.aborted ? breaker.timedOut(now()) : breaker.answered());
    waitUntil(ask().then(note, note));
  }

  /** Or else the reason why it cannot answer. */
  async #fromCopy<Schema extends v.GenericSchema>(
    { request, schema }: FallibleRead<Schema>,
    reason: string,
  ): Promise<Answer<v.InferOutput<Schema>> | string> {
    const answer = await this.#source.ask(request).catch((error: unknown): CopyAnswer => ({
      kind: 'unable',
      problem: `The content copy could not be reached: ${messageOf(error)}`,
    }));
    if (answer.kind === 'unable') return answer.problem;
    if (answer.kind === 'missing' && answer.unsure) {
      if (this.#options.strict) return 'The content copy knows nothing of this address.';
      this.guessed = true;
    }
    this.reason ??= reason;
    if (answer.kind === 'no-root') throw noSuchRoot(request);
    if (answer.kind !== 'found') return answer.kind === 'moved' ? answer : { kind: 'missing' };
    return {
      kind: 'found',
      value: parseRepeatedAnswer(schema, answer.json, `GET ${request.path}`),
    };
  }
}
