import { Hono } from 'hono';
import { freshnessOf } from '../runtime/durable-objects.ts';
import type { Routes } from '../runtime/visit.ts';

let compared = false;

export const routes = new Hono<Routes>().get('/api/health', async (c) => {
  // The first comparison drops every page. Locally it comes first, so that a first hit stays one.
  if (c.env.settings.PAGE_CACHE === 'local' && !compared) {
    await freshnessOf(c.env.ctx).sweep();
    compared = true;
  }
  return c.json({ status: 'ok' });
});
