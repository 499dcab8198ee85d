import { rawSetting } from './settings.ts';

const encoder = new TextEncoder();

/** In constant time: digests are compared, so neither length nor a matching prefix shows. */
export async function isSecret(
  given: string | undefined,
  secret: string | undefined,
): Promise<boolean> {
  if (!given || !secret) return false;
  const [a, b] = await Promise.all([digestOf(given), digestOf(secret)]);
  return a.reduce((difference, byte, index) => difference | (byte ^ (b[index] ?? 0)), 0) === 0;
}

async function digestOf(text: string): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', encoder.encode(text)));
}

export function bearerOf(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
}

/** Whether the request may look after the cache. It reads raw settings, so it works on bad ones. */
export async function hasCacheAccess(request: Request, env: object): Promise<boolean> {
  const given = bearerOf(request);
  return (
    (await isSecret(given, rawSetting(env, 'OPS_TOKEN'))) ||
    isSecret(given, rawSetting(env, 'CACHE_TOKEN'))
  );
}
