// Cloudflare's Rulesets API as its documentation describes it, with each plan's limits.
import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { listen } from './loopback.ts';

const PLANS = {
  free: { cacheRules: 10, limits: 1, fields: ['http.request.uri.path'], period: 10, block: 10 },
  pro: {
    cacheRules: 25,
    limits: 2,
    fields: ['http.request.uri.path', 'http.host', 'http.request.uri', 'http.request.uri.query'],
    period: 60,
    block: 3600,
  },
};
const SECONDS = [10, 60, 120, 300, 600, 3600];
const RULE_KEYS = [
  'ref',
  'description',
  'expression',
  'action',
  'enabled',
  'action_parameters',
  'ratelimit',
];
const TOKEN = 'mock-token';
const ZONE_ID = '0123456789abcdef0123456789abcdef';

class Refusal extends Error {
  constructor(status, message, code?) {
    super(message);
    Object.assign(this, { status, code });
  }
}

/** Evaluates the part of the Rules language that it knows, and refuses the rest. */
export function matches(expression: string, url: string): boolean {
  const { hostname, pathname } = new URL(url);
  const bit = (value) => (value ? '1' : '0');
  let rest = expression
    .replace(/http\.host in \{("[^"]+"(?: "[^"]+")*)\}/g, (_, list) =>
      bit(list.includes(`"${hostname}"`)),
    )
    .replace(/http\.request\.uri\.path eq "([^"]+)"/g, (_, path) => bit(pathname === path))
    .replace(/starts_with\(http\.request\.uri\.path, "([^"]+)"\)/g, (_, path) =>
      bit(pathname.startsWith(path)),
    );
  for (let before; before !== rest;) {
    before = rest;
    rest = rest
      .replace(/\(([01])\)/, '$1')
      .replace(/([01]) and ([01])/, (_, a, b) => bit(+a && +b))
      .replace(/\(([01]) or ([01])\)/, (_, a, b) => bit(+a || +b));
  }
  if (!/^[01]$/.test(rest))
    throw new Refusal(400, `could not parse filter expression: ${rest}`, 20127);
  return rest === '1';
}

function validate(rule, phase, plan) {
  const unknown = Object.keys(rule).find((key) => !RULE_KEYS.includes(key));
  if (unknown) throw new Refusal(400, `unknown field "${unknown}"`);
  if (!/^\w+$/.test(rule.ref)) throw new Refusal(400, 'invalid ref');
  matches(rule.expression, 'https://any.test/');
  if (rule.action !== (phase === 'http_ratelimit' ? 'block' : 'set_cache_settings'))
    throw new Refusal(400, `action ${rule.action} is not allowed in phase ${phase}`);
  if (phase !== 'http_ratelimit') return;
  const { characteristics, period, mitigation_timeout: block } = rule.ratelimit;
  if (!characteristics.includes('cf.colo.id'))
    throw new Refusal(400, 'cf.colo.id is required', 20155);
  const field = rule.expression.match(/http\.[a-z.]+/g).find((name) => !plan.fields.includes(name));
  if (field) throw new Refusal(400, `not entitled: the use of field ${field} is not allowed`);
  if (!SECONDS.includes(period) || period > plan.period)
    throw new Refusal(400, `not entitled to use the period ${period}`);
  if (!SECONDS.includes(block) || block > plan.block)
    throw new Refusal(400, `not entitled to use a mitigation timeout of ${block}`);
}

/** `hostOnFree`: some Free zones accept `http.host` in a rate limit, though the docs say not. */
export async function mockCloudflare({
  name = 'wycreative.com',
  plan = 'free',
  hostOnFree = false,
  rules = {},
} = {}) {
  const stored = (rule, id = randomUUID()) => ({
    enabled: true,
    ref: id,
    ...rule,
    id,
    version: '1',
  });
  const zone = {
    plan,
    phases: Object.fromEntries(
      Object.entries(rules).map(([phase, list]) => [phase, list.map((rule) => stored(rule))]),
    ),
    writes: [] as string[],
  };
  const rulesetOf = (phase) => ({
    id: `id-${phase}`,
    kind: 'zone',
    phase,
    ...(zone.phases[phase].length > 0 && { rules: zone.phases[phase] }),
  });

  const answer = (method, { pathname, searchParams }, body) => {
    const [, id, path] = /^\/zones\/(\w+)(.*)$/.exec(pathname) ?? [];
    if (id !== ZONE_ID) throw new Refusal(403, 'Authentication error', 10000);
    if (method === 'GET' && path === '') return { id, name };
    const entry = /^\/rulesets\/phases\/(\w+)\/entrypoint$/.exec(path)?.[1];
    if (method === 'GET' && entry) {
      if (!zone.phases[entry]) throw new Refusal(404, 'could not find entrypoint ruleset', 10003);
      return rulesetOf(entry);
    }
    const creates = method === 'POST' && path === '/rulesets' && body.kind === 'zone' && body.name;
    const [, phase = creates && body.phase, ruleId] =
      /^\/rulesets\/id-(\w+)\/rules(?:\/(.+))?$/.exec(path) ?? [];
    const before = zone.phases[phase];
    if (creates && before)
      throw new Refusal(400, 'exceeded maximum number of zone rulesets', 20217);
    if (!creates && (!before || (ruleId && !before.some((rule) => rule.id === ruleId))))
      throw new Refusal(404, `${method} ${path} is not served`);

    const limits = { ...PLANS[zone.plan] };
    if (hostOnFree) limits.fields = [...limits.fields, 'http.host'];
    const given = creates ? body.rules : method === 'DELETE' ? [] : [body];
    for (const rule of given) validate(rule, phase, limits);
    // As the real one does, it adds defaults and reorders lists.
    const made = given.map(({ ratelimit, ...rule }) =>
      stored(
        {
          ...rule,
          ...(ratelimit && {
            ratelimit: {
              ...ratelimit,
              requests_to_origin: false,
              characteristics: ratelimit.characteristics.toReversed(),
            },
          }),
        },
        ruleId,
      ),
    );
    const after = ruleId
      ? before.flatMap((rule) => (rule.id === ruleId ? made : rule))
      : [...(before ?? []), ...made];
    const quota = phase === 'http_ratelimit' ? limits.limits : limits.cacheRules;
    if (!ruleId && after.length > quota)
      throw new Refusal(
        400,
        `exceeded the maximum number of rules: ${after.length} out of ${quota}`,
        50001,
      );
    if (new Set(after.map(({ ref }) => ref)).size < after.length)
      throw new Refusal(400, 'duplicate ref');
    if (searchParams.get('dry_run') === 'true') return null;
    zone.writes.push(method);
    zone.phases[phase] = after;
    return rulesetOf(phase);
  };

  const server = await listen(async (request, response) => {
    const body = await text(request);
    let envelope;
    try {
      if (request.headers.authorization !== `Bearer ${TOKEN}`)
        throw new Refusal(403, 'Authentication error', 10000);
      const result = answer(
        request.method,
        new URL(request.url!, server.url),
        body && JSON.parse(body),
      );
      envelope = { success: true, errors: [], messages: [], result };
    } catch ({ status = 500, code, message }) {
      response.statusCode = status;
      envelope = { success: false, errors: [{ code, message }], messages: [], result: null };
    }
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(envelope));
  });
  const env = { CF_API_URL: server.url, CF_API_TOKEN: TOKEN, CF_ZONE_ID: ZONE_ID, CF_PLAN: plan };
  return Object.assign(zone, { env, close: server.close });
}
