import { Hono } from 'hono';
import { freshnessOf } from '#workers/runtime/durable-objects.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { answerWebhook } from './answer-webhook.ts';

export const routes = new Hono<Routes>().post('/api/webhooks/umbraco', ({ env: visit }) =>
  answerWebhook(visit.request, visit, (hints) => freshnessOf(visit.ctx).addHints(hints)),
);
