import { jwtVerify, SignJWT } from 'jose';
import * as v from 'valibot';

const AUDIENCE = 'savoy-edge-preview';
const LIFETIME_SECONDS = 3600;
/** However long its signer meant it to last. */
const MAX_AGE = '7d';

const DraftSchema = v.object({ id: v.string(), culture: v.string() });
export type Draft = v.InferOutput<typeof DraftSchema>;

const keyOf = (secret: string): Uint8Array => new TextEncoder().encode(secret);

/** `origin` may be any of our hosts: the link moves on to the page's own. */
export async function previewLink(
  origin: string,
  draft: Draft,
  secret: string,
  seconds = LIFETIME_SECONDS,
): Promise<string> {
  const token = await new SignJWT(draft)
    .setProtectedHeader({ alg: 'HS256' })
    .setAudience(AUDIENCE)
    .setIssuedAt()
    .setExpirationTime(Math.floor(Date.now() / 1000) + seconds)
    .sign(keyOf(secret));
  return `${origin}/api/preview?token=${token}`;
}

/** Nothing for a token that is forged, altered or expired. */
export async function draftOf(token: string, secret: string): Promise<Draft | undefined> {
  const rules = {
    algorithms: ['HS256'],
    audience: AUDIENCE,
    requiredClaims: ['exp'],
    maxTokenAge: MAX_AGE,
  };
  try {
    return v.parse(DraftSchema, (await jwtVerify(token, keyOf(secret), rules)).payload);
  } catch {
    return undefined;
  }
}
