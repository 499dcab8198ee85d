import { Hono } from 'hono';
import { readLimited } from '#src/limited-body.ts';
import type { Routes } from '../runtime/visit.ts';
import { isOverLimit, RETRY_AFTER } from '../runtime/rate-limit.ts';
import { isSecret } from '../runtime/secrets.ts';
import { endSession, signInPage, startSession } from './access.ts';

const MAX_FORM_BYTES = 4096;

export const routes = new Hono<Routes>()
  .post('/ops/sign-in', async (c) => {
    const { request, settings, env, log } = c.env;
    // Before the token is looked at, so that a right guess past the limit tells nothing.
    if (await isOverLimit(env.GATE_LIMIT, request, 'console ')) {
      const page = await signInPage('Too many tries. Wait a minute, and try again.', 429);
      page.headers.set('Retry-After', RETRY_AFTER['Retry-After']);
      return page;
    }
    const body = new TextDecoder().decode(await readLimited(request, MAX_FORM_BYTES));
    const token = new URLSearchParams(body).get('token')?.trim() ?? '';
    if (!(await isSecret(token, settings.OPS_TOKEN))) {
      log('warn', 'ops.refused', { ip: request.headers.get('cf-connecting-ip') ?? undefined });
      return signInPage('That is not this environment’s OPS_TOKEN.');
    }
    await startSession(c, token);
    return c.redirect('/ops', 303);
  })
  .post('/ops/sign-out', (c) => {
    endSession(c);
    return c.redirect('/ops', 303);
  });
