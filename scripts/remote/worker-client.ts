// How every command talks to a running Worker, local or deployed.
import { InvalidArgumentError, Option } from 'commander';
import * as v from 'valibot';
import { addressOf, type Hosting } from '#src/sites/addresses.ts';
import { toLive, toRehearsal } from '#src/sites/rehearsal.ts';
import { ENVIRONMENTS, type Site } from '#src/sites/site.ts';
import { readLocalSettings } from '../stack/local-settings.ts';
import { fetchAnywhere, type Send } from './fetch-anywhere.ts';

const DEFAULT_URL = 'http://localhost:4321';

const TIMEOUT_MS = 60_000;
const RefusalSchema = v.object({ error: v.string() });

export function urlOption(): Option {
  return new Option('--url <url>', 'any address of the running Worker')
    .default(DEFAULT_URL)
    .argParser(parseWorkerUrl);
}

/** Only our own hosts, so that a slip of the keyboard sends OPS_TOKEN to nobody else. */
export function parseWorkerUrl(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InvalidArgumentError(`Give an address such as ${DEFAULT_URL}.`);
  const hosting = hostingAt(url);
  if (!hosting) throw new InvalidArgumentError(`${url.hostname} is not in src/sites/sites.ts.`);
  if (hosting.environment !== 'local' && url.protocol !== 'https:')
    throw new InvalidArgumentError('Use https, or OPS_TOKEN would travel in the clear.');
  return url.origin;
}

function hostingAt(url: URL): Hosting | undefined {
  const environment = ENVIRONMENTS.find((name) => addressOf(new URL(toLive(url.href)), name));
  return environment && { environment, port: url.port };
}

interface Credentials {
  token?: string;
  tokenName?: string;
}

export class UnreachableError extends Error {}

export class WorkerClient {
  readonly url: string;
  readonly hosting: Hosting;
  readonly token: string | undefined;
  readonly #tokenName: string;
  readonly #send: Send;

  constructor(
    url: string,
    options: Credentials & { send?: Send } = tokenIn(process.env, readLocalSettings()),
  ) {
    const hosting = hostingAt(new URL(url));
    if (!hosting) throw new Error(`${url} is on no host of src/sites/sites.ts.`);
    this.url = url;
    this.hosting = hosting;
    this.token = options.token;
    this.#tokenName = options.tokenName ?? 'OPS_TOKEN';
    this.#send = options.send ?? fetchAnywhere;
  }

  /** The one at the root of its address. */
  get site(): Site {
    const address = addressOf(new URL(toLive(this.url)), this.hosting.environment);
    if (!address) throw new Error(`${this.url} has no site at its root.`);
    return address.site;
  }

  /** Whether this Worker serves that address. */
  serves(url: URL): boolean {
    const { environment, port } = this.hosting;
    const protocol = environment === 'local' ? 'http:' : 'https:';
    return (
      url.protocol === protocol &&
      url.port === port &&
      !!addressOf(new URL(toLive(url.href)), environment)
    );
  }

  /**
   * As a guest would. Takes a path, or a URL on any of its hosts, and follows no redirect. Through a
   * rehearsal host, callers still give and get live addresses, and no request goes to one.
   */
  async asGuest(target: string, init: RequestInit = {}): Promise<Response> {
    const rehearsing = toLive(this.url) !== this.url;
    const asked = new URL(target, this.url);
    const url = rehearsing ? new URL(toRehearsal(asked.href)) : asked;
    if (!this.serves(url)) throw new Error(`${url.href} is not served by ${this.url}.`);
    // Cloudflare's Browser Integrity Check challenges a request without a User-Agent.
    const headers = new Headers(init.headers);
    headers.set('User-Agent', 'savoy-edge');
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    try {
      const answer = await this.#send(url.href, { ...init, headers, redirect: 'manual', signal });
      return rehearsing ? asLive(answer) : answer;
    } catch (cause) {
      const what = signal.aborted ? 'did not answer in time' : 'could not be reached';
      throw new UnreachableError(`The Worker at ${url.origin} ${what}. Is it running?`, { cause });
    }
  }

  /** With the token, which also passes the gate. */
  fetch(target: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    if (this.token) headers.set('Authorization', `Bearer ${this.token}`);
    return this.asGuest(target, { ...init, headers });
  }

  /** An operator's route. Anything but an answer of this shape is an error that says why. */
  async call<Schema extends v.GenericSchema>(
    method: string,
    path: string,
    schema: Schema,
    body?: unknown,
  ): Promise<v.InferOutput<Schema>> {
    const response = await this.fetch(path, {
      method,
      ...(body !== undefined && {
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
      }),
    });
    const answer: unknown = await response.json().catch(() => undefined);
    if (response.status === 401) throw new Error(this.tokenProblem());
    if (!response.ok && v.is(RefusalSchema, answer)) throw new Error(answer.error);
    const parsed = v.safeParse(schema, answer);
    if (response.ok && parsed.success) return parsed.output;
    throw new Error(`${method} ${this.url}${path} gave an unexpected answer (${response.status}).`);
  }

  tokenProblem(): string {
    const problem = this.token
      ? `${this.url} refused this ${this.#tokenName}`
      : 'OPS_TOKEN is not set, nor CACHE_TOKEN';
    return `${problem}. Put that Worker's own in the environment or .dev.vars.`;
  }
}

function asLive(answer: Response): Response {
  const response = new Response(answer.body, answer);
  const location = answer.headers.get('location');
  if (location) response.headers.set('Location', toLive(location));
  return response;
}

/** From the first source that has either token, so that a local OPS_TOKEN hides no exported CACHE_TOKEN. */
export function tokenIn(...sources: Record<string, string | undefined>[]): Credentials {
  const all = sources.flatMap((source) =>
    ['OPS_TOKEN', 'CACHE_TOKEN'].map((tokenName) => ({ tokenName, token: source[tokenName] })),
  );
  return all.find(({ token }) => token) ?? {};
}
