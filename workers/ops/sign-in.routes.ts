import { Hono } from 'hono';
import { readLimited } from '#src/limited-body.ts';
import type { Routes } from '../runtime/visit.ts';
import { isSecret } from '../runtime/secrets.ts';
import { endSession, signInPage, startSession } from './access.ts';

const MAX_FORM_BYTES = 4096;

export const routes = new Hono<Routes>()
  .post('/ops/sign-in', async (c) => {
    const { request, settings, log } = c.env;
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
