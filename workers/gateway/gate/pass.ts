// A pass is a signed JWT in a cookie.
import { parse, serialize } from 'hono/utils/cookie';
import { jwtVerify, SignJWT } from 'jose';
import type { Settings } from '#workers/runtime/settings.ts';

/** `site` comes from the password. `media` comes with a preview, so that its pictures load. */
const PASSES = {
  site: { cookie: '__Host-savoy_gate', seconds: 7 * 86_400 },
  media: { cookie: '__Host-savoy_gate_media', seconds: 3600 },
};

type Scope = keyof typeof PASSES;
type GateSettings = Pick<Settings, 'ENVIRONMENT' | 'GATE_SECRET' | 'GATE_PASSWORD'>;

/** Nothing while a secret is missing. The password is in the key, so a new one ends every pass. */
export function gateKeyOf({ GATE_SECRET, GATE_PASSWORD }: GateSettings): Uint8Array | undefined {
  if (!GATE_SECRET || !GATE_PASSWORD) return undefined;
  return new TextEncoder().encode(JSON.stringify([GATE_SECRET, GATE_PASSWORD]));
}

const audienceOf = (scope: Scope, { ENVIRONMENT }: GateSettings): string =>
  `savoy-edge-gate:${ENVIRONMENT}:${scope}`;

/**
 * A `Set-Cookie` value. Lax, because Strict would ask again after every link from an email.
 * Inside another site's frame a browser takes only a partitioned cookie, which holds there alone.
 */
export async function passCookie(
  scope: Scope,
  settings: GateSettings,
  framed = false,
): Promise<string> {
  const key = gateKeyOf(settings);
  if (!key) throw new Error('The gate gives no pass without GATE_PASSWORD and GATE_SECRET.');
  const { cookie, seconds } = PASSES[scope];
  const token = await new SignJWT()
    .setProtectedHeader({ alg: 'HS256' })
    .setAudience(audienceOf(scope, settings))
    .setIssuedAt()
    .setExpirationTime(`${seconds}s`)
    .sign(key);
  return serialize(cookie, token, {
    path: '/',
    httpOnly: true,
    secure: true,
    sameSite: framed ? 'None' : 'Lax',
    partitioned: framed,
    maxAge: seconds,
  });
}

export async function hasPass(
  request: Request,
  scope: Scope,
  settings: GateSettings,
): Promise<boolean> {
  const { cookie } = PASSES[scope];
  const token = parse(request.headers.get('cookie') ?? '', cookie)[cookie];
  const key = gateKeyOf(settings);
  if (!token || !key) return false;
  const rules = {
    algorithms: ['HS256'],
    audience: audienceOf(scope, settings),
    requiredClaims: ['exp'],
  };
  return jwtVerify(token, key, rules).then(
    () => true,
    () => false,
  );
}
