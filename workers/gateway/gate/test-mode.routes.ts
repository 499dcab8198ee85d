import { Hono } from 'hono';
import type { Routes, Visit } from '#workers/runtime/visit.ts';
import { cacheAccess, operatorsOnly } from '#workers/ops/access.ts';
import { gateStateOf } from '#workers/runtime/durable-objects.ts';
import { MAX_TEST_MODE_SECONDS, TEST_MODE_PATH, type TestModeStatus } from './test-mode-status.ts';
import { testModeEnd, testModeRefusal } from './test-mode.ts';

export const routes = new Hono<Routes>()
  .get(TEST_MODE_PATH, cacheAccess, async (c) => c.json(await statusOf(c.env)))
  .put(TEST_MODE_PATH, operatorsOnly, async (c) => {
    const error = testModeRefusal(c.env);
    if (error) return c.json({ error }, 403);
    const seconds = Number(c.req.query('seconds'));
    if (!Number.isInteger(seconds) || seconds < 1 || seconds > MAX_TEST_MODE_SECONDS) {
      return c.json({ error: `seconds must be from 1 to ${MAX_TEST_MODE_SECONDS}.` }, 400);
    }
    await gateStateOf(c.env.ctx).open(seconds);
    c.env.log('warn', 'gate.opened', { seconds, ip: c.req.header('cf-connecting-ip') });
    return c.json(await statusOf(c.env));
  })
  .delete(TEST_MODE_PATH, operatorsOnly, async (c) => {
    await gateStateOf(c.env.ctx).shut();
    c.env.log('info', 'gate.shut', { ip: c.req.header('cf-connecting-ip') });
    return c.json(await statusOf(c.env));
  });

async function statusOf(visit: Visit): Promise<TestModeStatus> {
  const { ENVIRONMENT: environment, GATE_ENABLED } = visit.settings;
  const end = await testModeEnd(visit);
  if (end) return { environment, gate: 'open', until: new Date(end).toISOString() };
  return { environment, gate: GATE_ENABLED ? 'shut' : 'off' };
}
