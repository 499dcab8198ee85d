import { Hono } from 'hono';
import type { Routes } from '#workers/runtime/visit.ts';
import { freshnessOf } from '../freshness-stub.ts';
import { answerWebhook } from './answer-webhook.ts';

export const routes = new Hono<Routes>().post('/api/webhooks/umbraco', ({ env: visit }) =>
  answerWebhook(visit.request, visit, (hints) => freshnessOf(visit.ctx).addHints(hints)),
);
