import { describe, expect, onTestFinished, test } from 'vitest';
import { settleZone } from '#scripts/commands/cloudflare/settle-zone.ts';
import { wantedCacheRules, wantedRateLimits } from '#scripts/commands/cloudflare/wanted-rules.ts';
import { savoyEdge } from './loopback.ts';
import { matches, mockCloudflare } from './mock-cloudflare.ts';

const CACHE = 'http_request_cache_settings';
const LIMITS = 'http_ratelimit';
const theirs = (ref) => ({ ref, expression: 'true', action: 'block', description: 'Savoy Edge' });

async function zoneWith(options?) {
  const zone = await mockCloudflare(options);
  onTestFinished(zone.close);
  return zone;
}

async function run(zone, wanted, { apply = true, ...env } = {}) {
  const lines: string[] = [];
  await settleZone({
    wanted,
    apply,
    env: { ...zone.env, ...env },
    print: (line) => lines.push(line),
  });
  return lines.join('\n');
}

const limitsOf = (zone) =>
  (zone.phases[LIMITS] ?? []).map(({ ref, ratelimit: limit }) =>
    limit
      ? `${ref} ${limit.requests_per_period}/${limit.period} block ${limit.mitigation_timeout}`
      : ref,
  );

describe('cache rules', () => {
  test('the command shows a plan, changes only with --apply, and then has nothing to do', async () => {
    const zone = await zoneWith({ rules: { [CACHE]: [theirs('shop')] } });
    const before = structuredClone(zone.phases[CACHE]);
    const command = (...args) => savoyEdge(['cloudflare', 'cache-rules', ...args], zone.env);
    expect((await command()).output).toMatch(/\+ create savoy_edge_bypass_cms.*Add --apply/s);
    expect(zone.writes).toEqual([]);
    expect((await command('--apply')).code).toBe(0);
    expect(await run(zone, wantedCacheRules)).toContain('Nothing to change.');
    expect(zone.writes).toEqual(['POST']);
    expect(zone.phases[CACHE]).toEqual([
      ...before,
      expect.objectContaining({ action_parameters: { cache: false } }),
    ]);
  });

  test('the first rule of a zone bypasses our CMS hosts and no other', async () => {
    const zone = await zoneWith();
    await run(zone, wantedCacheRules);
    const hosts = ['savoy-dev-cms', 'savoy-stage-cms', 'savoy-dev', 'other-cms'];
    const [{ expression }] = zone.phases[CACHE];
    expect(
      hosts.filter((host) => matches(expression, `https://${host}.wycreative.com/umbraco`)),
    ).toEqual(hosts.slice(0, 2));
  });

  test('a rule of ours that was edited is restored in place, and an old one is deleted', async () => {
    const rules = [theirs('savoy_edge_bypass_cms'), theirs('savoy_edge_html'), theirs('shop')];
    const zone = await zoneWith({ rules: { [CACHE]: rules } });
    expect(await run(zone, wantedCacheRules)).toContain('Some come after ours');
    expect(zone.writes).toEqual(['DELETE', 'PATCH']);
    expect(zone.phases[CACHE].map(({ ref, action }) => [ref, action])).toEqual([
      ['savoy_edge_bypass_cms', 'set_cache_settings'],
      ['shop', 'block'],
    ]);
  });

  test('a zone without a CMS host needs none', async () => {
    const zone = await zoneWith({ name: 'hotelnext.pt', plan: 'pro' });
    expect(await run(zone, wantedCacheRules)).toContain('needs no cache rule');
    expect(zone.writes).toEqual([]);
  });
});

describe('rate limits', () => {
  test('on Free, where a rule cannot name hosts, none is made', async () => {
    const zone = await zoneWith();
    expect(await run(zone, wantedRateLimits)).toMatch(
      /would act on other projects.*own limits: forms 5 and gate login 10/s,
    );
    expect(zone.writes).toEqual([]);
  });

  test('on Free, where it can, one rule covers forms and gate login on our hosts alone', async () => {
    const zone = await zoneWith({ hostOnFree: true });
    await run(zone, wantedRateLimits);
    expect(limitsOf(zone)).toEqual(['savoy_edge_limit_forms_and_gate_login 2/10 block 10']);
    const limited = (url) => matches(zone.phases[LIMITS][0].expression, `https://${url}`);
    for (const path of ['/api/forms/contact/submit', '/api/gate/login']) {
      expect(limited(`hotelnext-stage.wycreative.com${path}`)).toBe(true);
      expect(limited(`shop.wycreative.com${path}`)).toBe(false);
    }
    expect(limited('savoy-dev.wycreative.com/pt')).toBe(false);
  });

  test('a slot that another project holds is left to it', async () => {
    const zone = await zoneWith({ hostOnFree: true, rules: { [LIMITS]: [theirs('shop')] } });
    expect(await run(zone, wantedRateLimits)).toContain('other projects have 1');
    expect(limitsOf(zone)).toEqual(['shop']);
  });

  test('after a move to Pro, two rules replace the one, and search is left to the Worker', async () => {
    const zone = await zoneWith({ hostOnFree: true });
    await run(zone, wantedRateLimits);
    zone.plan = zone.env.CF_PLAN = 'pro';
    expect(await run(zone, wantedRateLimits)).toContain('own limits: search 20');
    expect(limitsOf(zone)).toEqual([
      'savoy_edge_limit_gate_login 10/60 block 300',
      'savoy_edge_limit_forms 5/60 block 60',
    ]);
    const writes = zone.writes.length;
    await run(zone, wantedRateLimits);
    expect(zone.writes).toHaveLength(writes);
  });

  test('production has no gate, so its two rules are forms and search', async () => {
    const zone = await zoneWith({ name: 'savoysignature.com', plan: 'pro' });
    await run(zone, wantedRateLimits);
    expect(limitsOf(zone)).toEqual([
      'savoy_edge_limit_forms 5/60 block 60',
      'savoy_edge_limit_search 20/60 block 60',
    ]);
    expect(JSON.stringify(zone.phases)).not.toMatch(/hotelnext|wycreative/);
  });

  test('a CF_PLAN that overstates the zone’s plan costs no standing rule', async () => {
    const zone = await zoneWith({ hostOnFree: true });
    await run(zone, wantedRateLimits);
    expect(await run(zone, wantedRateLimits, { CF_PLAN: 'pro' })).toContain(
      'not entitled to use the period 60',
    );
    expect(zone.writes).toEqual(['POST']);
  });
});

test.each([
  [{ CF_API_TOKEN: 'wrong' }, /403.*CF_API_TOKEN has the permissions/],
  [
    { CF_API_TOKEN: '', CF_PLAN: 'business' },
    /CF_API_TOKEN is not set; CF_PLAN must be free or pro/,
  ],
  [{ CF_ZONE_ID: '../accounts' }, /CF_ZONE_ID must be the id/],
])('%j is refused by name', async (env, message) => {
  const zone = await zoneWith();
  await expect(run(zone, wantedCacheRules, env)).rejects.toThrow(message);
  expect(zone.writes).toEqual([]);
});

test('a zone that holds none of our hosts is refused', async () => {
  const zone = await zoneWith({ name: 'creative.com' });
  await expect(run(zone, wantedRateLimits)).rejects.toThrow('holds none of our hosts');
});

test.each([
  ['free', [24]],
  ['pro', [60, 200]],
])('on %s, the rules follow raised limits', (plan, requests) => {
  const hosts = { sites: ['hotelnext.pt'], gated: [], perMinute: { forms: 60, search: 200 } };
  const { rules } = wantedRateLimits(hosts, plan);
  expect(rules.map(({ rule }) => rule.ratelimit.requests_per_period)).toEqual(requests);
});
