import { jwtVerify, SignJWT } from 'jose';
import * as v from 'valibot';

/** A link may be passed on, so it cannot send content of its own: that token stays with the CMS. */
const AUDIENCES = { link: 'savoy-edge-preview', unsaved: 'savoy-edge-unsaved' };
type Purpose = keyof typeof AUDIENCES;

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
  return `${origin}/api/preview?token=${await previewToken(draft, secret, 'link', seconds)}`;
}

export function previewToken(
  draft: Draft,
  secret: string,
  purpose: Purpose,
  seconds = LIFETIME_SECONDS,
): Promise<string> {
  return new SignJWT(draft)
    .setProtectedHeader({ alg: 'HS256' })
    .setAudience(AUDIENCES[purpose])
    .setIssuedAt()
    .setExpirationTime(Math.floor(Date.now() / 1000) + seconds)
    .sign(keyOf(secret));
}

/** Nothing for a token that is forged, altered or expired. */
export async function draftOf(
  token: string,
  secret: string,
  purpose: Purpose = 'link',
): Promise<Draft | undefined> {
  const rules = {
    algorithms: ['HS256'],
    audience: AUDIENCES[purpose],
    requiredClaims: ['exp'],
    maxTokenAge: MAX_AGE,
  };
  try {
    return v.parse(DraftSchema, (await jwtVerify(token, keyOf(secret), rules)).payload);
  } catch {
    return undefined;
  }
}
