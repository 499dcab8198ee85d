// Umbraco's Management API, as an API user. Only operations that version 17 has are used.
import * as v from 'valibot';
import { messageOf } from '#src/log.ts';

const PREFIX = '/umbraco/management/api/v1';
/** Umbraco puts this before the client id that is typed into the backoffice. */
const CLIENT_PREFIX = 'umbraco-back-office-';
const TIMEOUT_MS = 120_000;
const PAGE_SIZE = 200;

const TokenSchema = v.object({ access_token: v.string(), expires_in: v.number() });
const ProblemSchema = v.object({
  title: v.nullish(v.string()),
  detail: v.nullish(v.string()),
  error_description: v.nullish(v.string()),
  errors: v.optional(v.unknown()),
  invalidProperties: v.optional(v.unknown()),
});

export interface ApiUser {
  url: string;
  clientId: string;
  clientSecret: string;
  /** Sent with every request, such as a Cloudflare Access service token. */
  headers?: Record<string, string>;
}

export interface Write {
  method: 'POST' | 'PUT' | 'DELETE';
  path: string;
  body?: unknown;
}

export class ManagementApi {
  readonly #user: ApiUser;
  #token: { value: Promise<string>; renewAt: number } | undefined;

  constructor(user: ApiUser) {
    this.#user = { ...user, url: user.url.replace(/\/+$/, '') };
  }

  /** Nothing where Umbraco has no such thing. */
  async find<S extends v.GenericSchema>(
    path: string,
    schema: S,
  ): Promise<v.InferOutput<S> | undefined> {
    const response = await this.#call('GET', path);
    if (response.status === 404) return response.body?.cancel().then(() => undefined);
    if (!response.ok) throw await refusal(`GET ${path}`, response);
    const result = v.safeParse(schema, await response.json().catch(() => undefined));
    if (result.success) return result.output;
    throw new Error(`Umbraco's answer to GET ${path} is not known:\n${v.summarize(result.issues)}`);
  }

  async get<S extends v.GenericSchema>(path: string, schema: S): Promise<v.InferOutput<S>> {
    const found = await this.find(path, schema);
    if (found === undefined) throw new Error(`Umbraco answered 404 to GET ${path}.`);
    return found;
  }

  /** Every page of a list. */
  async list<S extends v.GenericSchema>(path: string, item: S): Promise<v.InferOutput<S>[]> {
    const schema = v.object({ total: v.number(), items: v.array(item) });
    const items: v.InferOutput<S>[] = [];
    for (let skip = 0, total = 1; skip < total; skip += PAGE_SIZE) {
      const paging = `${path.includes('?') ? '&' : '?'}skip=${skip}&take=${PAGE_SIZE}`;
      const page = await this.get(path + paging, schema);
      items.push(...page.items);
      total = page.total;
    }
    return items;
  }

  async write({ method, path, body }: Write): Promise<void> {
    const response = await this.#call(method, path, body);
    if (!response.ok) throw await refusal(`${method} ${path}`, response);
    await response.body?.cancel();
  }

  async #call(method: string, path: string, body?: unknown): Promise<Response> {
    const headers = { Authorization: `Bearer ${await this.#accessToken()}` };
    if (body === undefined || body instanceof FormData) {
      return this.#fetch(path, { method, body }, headers);
    }
    const json = { ...headers, 'Content-Type': 'application/json' };
    return this.#fetch(path, { method, body: JSON.stringify(body) }, json);
  }

  #accessToken(): Promise<string> {
    if (this.#token && Date.now() < this.#token.renewAt) return this.#token.value;
    const token = {
      renewAt: Infinity,
      value: this.#signIn().then(({ access_token, expires_in }) => {
        token.renewAt = Date.now() + (expires_in * 1000) / 2;
        return access_token;
      }),
    };
    this.#token = token;
    return token.value;
  }

  async #signIn(): Promise<v.InferOutput<typeof TokenSchema>> {
    const { url, clientId, clientSecret } = this.#user;
    const response = await this.#fetch('/security/back-office/token', {
      method: 'POST',
      body: new URLSearchParams({
        grant_type: 'client_credentials',
        client_id: clientId.startsWith(CLIENT_PREFIX) ? clientId : CLIENT_PREFIX + clientId,
        client_secret: clientSecret,
      }),
    });
    if (response.status === 400 || response.status === 401) {
      const { message } = await refusal('the API user', response);
      throw new Error(`${message} Check UMBRACO_CLIENT_ID and UMBRACO_CLIENT_SECRET.`);
    }
    const token = v.safeParse(TokenSchema, await response.json().catch(() => undefined));
    if (token.success) return token.output;
    throw new Error(
      `${url} has no Management API: its sign-in answered ${response.status}. Check UMBRACO_API_URL.`,
    );
  }

  async #fetch(path: string, init: RequestInit, own = {}): Promise<Response> {
    const { url } = this.#user;
    const headers = { ...this.#user.headers, ...own };
    try {
      // Following a redirect could hand the client secret to another host.
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      return await fetch(url + PREFIX + path, { ...init, headers, redirect: 'manual', signal });
    } catch (error) {
      const reason = messageOf(error instanceof Error ? (error.cause ?? error) : error);
      throw new Error(`Umbraco did not answer at ${url} (${reason}).`, { cause: error });
    }
  }
}

async function refusal(what: string, response: Response): Promise<Error> {
  const problem = v.safeParse(ProblemSchema, await response.json().catch(() => undefined));
  const reasons = Object.values(problem.success ? problem.output : {})
    .filter(Boolean)
    .map((reason) => (typeof reason === 'string' ? reason : JSON.stringify(reason)));
  if (response.status === 403) reasons.push('The API user must be in the Administrators group.');
  const why = reasons.join(' – ').slice(0, 1000) || 'it gave no reason.';
  return new Error(`Umbraco refused ${what} (${response.status}): ${why}`);
}
