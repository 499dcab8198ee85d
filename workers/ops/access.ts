import type { Context } from 'hono';
import { deleteCookie, getSignedCookie, setSignedCookie } from 'hono/cookie';
import { createMiddleware } from 'hono/factory';
import { html } from 'hono/html';
import type { Routes } from '../runtime/visit.ts';
import { bearerOf, hasCacheAccess, isSecret } from '../runtime/secrets.ts';
import { consolePage } from './console-page.ts';

const COOKIE = 'savoy_ops';
const SESSION_SECONDS = 8 * 3600;
const CHALLENGE = { 'WWW-Authenticate': 'Bearer' };

/** Lets in `CACHE_TOKEN` or `OPS_TOKEN` as a bearer token. Nothing behind it may show a guest's data. */
export const cacheAccess = createMiddleware<Routes>(async (c, next) => {
  if (await hasCacheAccess(c.env.request, c.env.env)) return next();
  return c.json({ error: 'Send CACHE_TOKEN or OPS_TOKEN as a bearer token.' }, 401, CHALLENGE);
});

/** Lets in `OPS_TOKEN` as a bearer token, or the console's cookie. Without the setting, nobody. */
export const operatorsOnly = createMiddleware<Routes>(async (c, next) => {
  const { request, settings, url } = c.env;
  if (await isSecret(bearerOf(request), settings.OPS_TOKEN)) return next();
  if (await isSecret(bearerOf(request), settings.CACHE_TOKEN))
    return c.json({ error: 'CACHE_TOKEN does not open this. It needs OPS_TOKEN.' }, 403);
  if (url.pathname.startsWith('/api/'))
    return c.json({ error: 'Send OPS_TOKEN as a bearer token.' }, 401, CHALLENGE);
  const expiry = settings.OPS_TOKEN && (await getSignedCookie(c, settings.OPS_TOKEN, COOKIE));
  if (!(Number(expiry) > Date.now())) return signInPage();
  // SameSite does not keep out a neighbour on the shared dev zone.
  if (
    request.method !== 'GET' &&
    request.method !== 'HEAD' &&
    request.headers.get('origin') !== url.origin
  ) {
    return c.text('This form was not sent from the console.', 403);
  }
  return next();
});

/** A sign-in form served over HTTP would post the token in the clear. */
export const httpsOnly = createMiddleware<Routes>(async (c, next) => {
  const { url, settings } = c.env;
  if (url.protocol === 'https:' || settings.ENVIRONMENT === 'local') return next();
  return c.redirect(`https://${url.host}${url.pathname}${url.search}`, 308);
});

export function signInPage(problem?: string, status: 401 | 429 = 401): Promise<Response> {
  const form = html`${problem && html`<p class="notice" role="alert">${problem}</p>`}
    <form method="post" action="/ops/sign-in">
      <label
        >OPS_TOKEN <input name="token" type="password" autocomplete="current-password" required
      /></label>
      <button>Sign in</button>
    </form>`;
  return consolePage('Sign in', form, status);
}

/** The cookie holds only its expiry, signed with the token: a new token ends every session. */
export function startSession(c: Context<Routes>, token: string): Promise<void> {
  return setSignedCookie(c, COOKIE, String(Date.now() + SESSION_SECONDS * 1000), token, {
    path: '/ops',
    httpOnly: true,
    sameSite: 'Strict',
    secure: c.env.url.protocol === 'https:',
    maxAge: SESSION_SECONDS,
  });
}

export function endSession(c: Context<Routes>): void {
  deleteCookie(c, COOKIE, { path: '/ops' });
}
