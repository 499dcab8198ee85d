import { Hono } from 'hono';
import * as v from 'valibot';
import { readLimited } from '#src/limited-body.ts';
import { redirect } from '#workers/runtime/responses.ts';
import type { Routes, Visit } from '#workers/runtime/visit.ts';
import { isOverLimit, RETRY_AFTER } from '#workers/runtime/rate-limit.ts';
import { isSecret } from '#workers/runtime/secrets.ts';
import { loginPage } from './login-page.ts';
import { labels } from './gate.labels.ts';
import { REFUSAL_STATUS, type Refusal } from './refusals.ts';
import { gateKeyOf, hasPass, passCookie } from './pass.ts';
import { returnPath } from './return-path.ts';

/** Room for the longest address that the gateway accepts, encoded twice. */
const MAX_BODY_BYTES = 32_768;
const UNSTORED = { 'Cache-Control': 'private, no-store' };

const AttemptSchema = v.object({ password: v.string(), return: v.optional(v.string()) });
type Attempt = v.InferOutput<typeof AttemptSchema>;

export const routes = new Hono<Routes>()
  .get('/gate/login', async (c) => {
    const { request, settings, url } = c.env;
    const back = returnPath(c.req.query('return'));
    if (!settings.GATE_ENABLED || (await hasPass(request, 'site', settings)))
      return redirect(302, back, UNSTORED);
    if (settings.ENVIRONMENT !== 'local' && url.protocol === 'http:')
      return redirect(302, url.href.replace('http:', 'https:'), UNSTORED);
    return loginPage(c.env, back, gateKeyOf(settings) ? undefined : 'unconfigured');
  })
  .post('/api/gate/login', async (c) => {
    const { request, settings, log } = c.env;
    if (!settings.GATE_ENABLED) return c.json({ error: 'This environment has no gate.' }, 404);
    const json = request.headers.get('content-type')?.includes('json') ?? false;
    const attempt = await attemptOf(request, json);
    const ip = request.headers.get('cf-connecting-ip') ?? 'unknown';
    const refused = await judge(c.env, attempt);
    log(refused ? 'warn' : 'info', 'gate.login', { outcome: refused ?? 'accepted', ip });

    const back = returnPath(attempt?.return);
    if (!refused) {
      c.header('Set-Cookie', await passCookie('site', settings));
      return json ? c.json({ return: back }) : c.redirect(back, 303);
    }
    const response = json
      ? c.json({ error: labels.entries[refused].en }, REFUSAL_STATUS[refused])
      : await loginPage(c.env, back, refused);
    if (refused === 'limited') response.headers.set('Retry-After', RETRY_AFTER['Retry-After']);
    return response;
  });

/** The limit comes before the password, so that a right guess past it tells nothing. */
async function judge(
  { request, env, settings }: Visit,
  attempt: Attempt | undefined,
): Promise<Refusal | undefined> {
  if (await isOverLimit(env.GATE_LIMIT, request)) return 'limited';
  if (!gateKeyOf(settings)) return 'unconfigured';
  if (!attempt) return 'unreadable';
  return (await isSecret(attempt.password, settings.GATE_PASSWORD)) ? undefined : 'wrong';
}

async function attemptOf(request: Request, json: boolean): Promise<Attempt | undefined> {
  const body = new TextDecoder().decode(await readLimited(request, MAX_BODY_BYTES));
  try {
    const fields: unknown = json ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body));
    return v.parse(AttemptSchema, fields);
  } catch {
    return undefined;
  }
}
