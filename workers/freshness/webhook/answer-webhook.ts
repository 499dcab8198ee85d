import { parseWithLocalMedia } from '#src/cms/media-addresses.ts';
import { readLimited } from '#src/limited-body.ts';
import type { Log } from '#src/log.ts';
import { bearerOf, isSecret } from '#workers/runtime/secrets.ts';
import { mediaBasesOf, type Settings } from '#workers/runtime/settings.ts';
import { hintsOf, type Hint } from './hint.ts';

/** Room for Umbraco's Legacy payload, which holds the whole item. */
const MAX_BYTES = 1024 * 1024;

/** `store` resolves, with a count, once the hints are safe. Umbraco retries all but a 2xx. */
export async function answerWebhook(
  request: Request,
  { settings, log }: { settings: Settings; log: Log },
  store: (hints: Hint[]) => Promise<number>,
): Promise<Response> {
  const refuse = (status: number, error: string): Response => {
    log('warn', 'webhook.refused', { status, problem: error });
    return Response.json({ error }, { status });
  };
  const body = await readLimited(request, MAX_BYTES);
  if (!body) return refuse(413, `A webhook may have ${MAX_BYTES} bytes.`);
  const signature = request.headers.get('x-webhook-signature');
  const trusted =
    (await isSigned(body, signature, settings.REVALIDATE_SECRET)) ||
    (await isSecret(bearerOf(request), settings.WEBHOOK_TOKEN));
  if (!trusted) return refuse(401, 'Invalid signature');

  let payload: unknown;
  try {
    payload = parseWithLocalMedia(new TextDecoder().decode(body) || 'null', mediaBasesOf(settings));
  } catch {
    return refuse(400, 'The body is not JSON.');
  }
  const event = request.headers.get('umb-webhook-event');
  const receiver = { origin: new URL(request.url).origin, environment: settings.ENVIRONMENT };
  const queued = await store(hintsOf(event, payload, receiver));
  // The CMS sends nothing more until it has its answers, so none waits for a purge.
  return Response.json({ purged: 0, queued }, { status: 202 });
}

/** Web Crypto compares in constant time. */
async function isSigned(
  body: Uint8Array<ArrayBuffer>,
  signature: string | null,
  secret: string | undefined,
): Promise<boolean> {
  if (!secret || !signature || !/^[0-9a-f]{64}$/i.test(signature)) return false;
  const hmac = { name: 'HMAC', hash: 'SHA-256' };
  const secretBytes = new TextEncoder().encode(secret);
  const key = await crypto.subtle.importKey('raw', secretBytes, hmac, false, ['verify']);
  const bytes = Uint8Array.from(signature.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  return crypto.subtle.verify(hmac, key, bytes, body);
}
