// One request to the Delivery API, and what each status means.
import * as v from 'valibot';
import { readLimited } from '../limited-body.ts';
import { CmsError } from './errors.ts';
import { parseWithLocalMedia } from './media-addresses.ts';
import { parsedOnce } from './recent-answers.ts';

export const MAX_ANSWER_BYTES = 8_000_000;

const ONE_ITEM = /^\/content\/item\//;
/** It leaves protected items out, so only a wrong key makes it fail. */
const ANY_QUERY = '/content?take=1&fields=properties%5Bnone%5D';

export interface CmsConnection {
  /** The CMS's base URL. */
  url: string;
  apiKey?: string;
  /** Sent with every request, such as a Cloudflare Access service token. */
  headers?: Record<string, string>;
  /** The addresses that stand for `/media`, such as a CDN's. */
  mediaBases?: readonly string[];
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Only a `CmsClient` uses it, and never for a preview. */
  fallback?: Fallback;
}

export interface DeliveryRequest {
  /** After `/umbraco/delivery/api/v2`, with its query. */
  path: string;
  culture?: string;
  startItem?: string;
  preview?: boolean;
  /** The same answer is likely to come again soon, as a render's does. */
  repeats?: boolean;
}

export interface Moved {
  kind: 'moved';
  /** A route, as in an item: perhaps in another root. */
  route: { path: string; startItem: { id: string; path: string } };
}

export type Answer<Value> = { kind: 'found'; value: Value } | { kind: 'missing' } | Moved;

export interface FallibleRead<Schema extends v.GenericSchema> {
  request: DeliveryRequest;
  schema: Schema;
  signal: AbortSignal;
  /** Asks the CMS. */
  ask: () => Promise<Answer<v.InferOutput<Schema>>>;
}

/** Stands between a client and the CMS, and may answer in its place. */
export interface Fallback {
  read: <Schema extends v.GenericSchema>(
    read: FallibleRead<Schema>,
  ) => Promise<Answer<v.InferOutput<Schema>>>;
}

export async function askDelivery<Schema extends v.GenericSchema>(
  connection: CmsConnection,
  request: DeliveryRequest,
  schema: Schema,
  signal: AbortSignal,
): Promise<Answer<v.InferOutput<Schema>>> {
  const what = `GET ${request.path}`;
  const { response, body } = await send(connection, request, signal).catch((cause: unknown) => {
    if (cause instanceof CmsError) throw cause;
    const reason = signal.aborted ? 'did not answer in time' : 'could not be reached';
    throw new CmsError('outage', `The CMS ${reason} (${what}).`, { cause });
  });
  const { status } = response;
  if (status === 200) {
    const parse = request.repeats ? parseRepeatedAnswer : parseAnswer;
    return { kind: 'found', value: parse(schema, body, what, connection) };
  }
  if (status === 404 && body.includes('Start-Item could not be found')) throw noSuchRoot(request);
  // Umbraco's own 404 is empty. One with a page in it is a proxy's, and says nothing of content.
  if (status === 204 || (status === 404 && !body.trim())) return { kind: 'missing' };
  const moved = status === 301 && movedTo(response.headers);
  if (moved) return moved;
  if (status === 401 || status === 403) {
    // Umbraco refuses an item behind Public Access as it does a wrong key, and with no body.
    if (ONE_ITEM.test(request.path) && !body.trim()) {
      await askDelivery(connection, { ...request, path: ANY_QUERY }, v.unknown(), signal);
      return { kind: 'missing' };
    }
    const advice = 'Check that the Delivery API is on, and UMBRACO_API_KEY.';
    throw new CmsError('unauthorised', `The CMS answered ${status} to ${what}. ${advice}`);
  }
  if (status === 400)
    throw new CmsError('rejected', `The CMS refused ${what}: ${body.slice(0, 300)}`);
  const kind = status >= 500 || status === 429 ? 'outage' : 'invalid';
  throw new CmsError(kind, `The CMS answered ${status} to ${what}.`);
}

export function noSuchRoot({ startItem }: DeliveryRequest): CmsError {
  const advice = 'Publish that root node, or correct `root` in src/sites/sites.ts.';
  return new CmsError('start-item', `The CMS has no root "${startItem}". ${advice}`);
}

const decoder = new TextDecoder();

async function send(
  connection: CmsConnection,
  request: DeliveryRequest,
  signal: AbortSignal,
): Promise<{ response: Response; body: string }> {
  const headers: Record<string, string> = { Accept: 'application/json', ...connection.headers };
  if (connection.apiKey) headers['Api-Key'] = connection.apiKey;
  if (request.culture) headers['Accept-Language'] = request.culture;
  if (request.startItem) headers['Start-Item'] = request.startItem;
  if (request.preview) headers.Preview = 'true';
  const url = `${connection.url.replace(/\/+$/, '')}/umbraco/delivery/api/v2${request.path}`;
  // A 301's Location is a path on the site, not on the CMS, so it must not be followed.
  const init = { headers, signal, redirect: 'manual', cache: 'no-store' } as const;
  const response = await (connection.fetch ?? fetch)(url, init);
  // HTTP holds an unencoded body to its stated length, and the runtime reads it much faster.
  const stated =
    !response.headers.has('content-encoding') && response.headers.get('content-length');
  if (stated && Number(stated) <= MAX_ANSWER_BYTES)
    return { response, body: await response.text() };
  const bytes = await readLimited(response, MAX_ANSWER_BYTES);
  if (!bytes) {
    throw new CmsError(
      'invalid',
      `The answer to GET ${request.path} is over ${MAX_ANSWER_BYTES} bytes.`,
    );
  }
  return { response, body: decoder.decode(bytes) };
}

function movedTo(headers: Headers): Moved | undefined {
  const path = URL.parse(headers.get('location') ?? '', 'https://cms.invalid')?.pathname;
  const id = headers.get('location-start-item-id')?.toLowerCase();
  if (!path || !id) return undefined;
  const startItem = { id, path: headers.get('location-start-item-path') ?? '' };
  return { kind: 'moved', route: { path, startItem } };
}

/** Renders share the value, so none may change it. */
export const parseRepeatedAnswer: typeof parseAnswer = (schema, body, what, connection) =>
  parsedOnce(body, [schema, connection?.mediaBases?.join()], () =>
    parseAnswer(schema, body, what, connection),
  );

function parseAnswer<Schema extends v.GenericSchema>(
  schema: Schema,
  body: string,
  what: string,
  { mediaBases }: Pick<CmsConnection, 'mediaBases'> = {},
): v.InferOutput<Schema> {
  let json: unknown;
  try {
    json = parseWithLocalMedia(body, mediaBases);
  } catch (cause) {
    throw new CmsError('invalid', `The answer to ${what} is not JSON.`, { cause });
  }
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const where = v.getDotPath(issue) ?? 'its root';
  throw new CmsError(
    'invalid',
    `The answer to ${what} is wrong at ${where}: ${issue.message.slice(0, 200)}`,
  );
}
