// The rules that we want in a zone. Each names our hosts, so none can act on another project.
import type { Phase } from './cloudflare-api.ts';
import type { ZoneHosts } from './zone-hosts.ts';

export const ZONE_PLANS = ['free', 'pro'] as const;
export type ZonePlan = (typeof ZONE_PLANS)[number];

/** A rule is ours if, and only if, its `ref` starts with this. */
export const REF_PREFIX = 'savoy_edge_';

export interface Rule {
  ref: string;
  description: string;
  expression: string;
  action: string;
  enabled: true;
  action_parameters?: object;
  ratelimit?: object;
}

export interface Wanted {
  phase: Phase;
  /** How many rules the plan allows in this phase, for all projects together. */
  slots: number;
  /** The most valuable first. `otherwise` is what still holds without the rule. */
  rules: { rule: Rule; otherwise: string }[];
  notes: string[];
}

const onHosts = (hosts: string[]): string =>
  `http.host in {${hosts.map((host) => `"${host}"`).join(' ')}}`;

/** Slots: developers.cloudflare.com/cache/how-to/cache-rules */
export function wantedCacheRules(hosts: ZoneHosts, plan: ZonePlan): Wanted {
  const rule: Rule = {
    ref: `${REF_PREFIX}bypass_cms`,
    description: 'Savoy Edge: never cache the CMS',
    expression: `(${onHosts(hosts.cms)})`,
    action: 'set_cache_settings',
    action_parameters: { cache: false },
    enabled: true,
  };
  const otherwise = 'The Worker still asks the CMS with no-store.';
  return {
    phase: 'http_request_cache_settings',
    slots: { free: 10, pro: 25 }[plan],
    rules: hosts.cms.length > 0 ? [{ rule, otherwise }] : [],
    notes: [
      ...(hosts.cms.length > 0 ? [] : ['No CMS host is in this zone, so it needs no cache rule.']),
      'Zone rules do not act on a Worker’s responses. The Worker itself keeps /api/, /gate/ and ' +
        'gated pages out of shared caches, and sets the lifetimes of pages, assets and media.',
    ],
  };
}

// No rule tests the method, which needs the Business plan.
const FORMS = 'starts_with(http.request.uri.path, "/api/forms/")';
const SEARCH = 'http.request.uri.path eq "/api/search"';
const LOGIN = 'http.request.uri.path eq "/api/gate/login"';

interface Limit {
  name: string;
  hosts: string[];
  paths: string;
  requests: number;
  period: number;
  block: number;
  /** The Worker's own limits, from wrangler.toml. */
  own: string;
}

/** Slots and periods: developers.cloudflare.com/waf/rate-limiting-rules */
export function wantedRateLimits({ sites, gated, perMinute }: ZoneHosts, plan: ZonePlan): Wanted {
  const forms = { name: 'forms', hosts: sites, paths: FORMS, own: `forms ${perMinute.forms}` };
  const search = { name: 'search', hosts: sites, paths: SEARCH, own: `search ${perMinute.search}` };
  const login = { name: 'gate login', hosts: gated, paths: LOGIN, own: 'gate login 10' };
  const both = {
    name: 'forms and gate login',
    hosts: sites,
    paths: `(${FORMS} or ${LOGIN})`,
    own: `${forms.own} and ${login.own}`,
  };
  const limits: Record<ZonePlan, Limit[]> = {
    free: [{ ...both, requests: Math.ceil(perMinute.forms * 0.4), period: 10, block: 10 }],
    // The gate is first, since the Worker's own limit cannot block for longer than its period.
    pro: [
      { ...login, requests: 10, period: 60, block: 300 },
      { ...forms, requests: perMinute.forms, period: 60, block: 60 },
      { ...search, requests: perMinute.search, period: 60, block: 60 },
    ],
  };
  const leftToWorker = (own: string): string => `Left to the Worker's own limits: ${own} a minute.`;
  return {
    phase: 'http_ratelimit',
    slots: { free: 1, pro: 2 }[plan],
    rules: limits[plan]
      .filter(({ hosts }) => hosts.length > 0)
      .map((limit) => ({ rule: limitRule(limit), otherwise: leftToWorker(limit.own) })),
    notes: [
      ...(plan === 'free' ? [leftToWorker(search.own)] : []),
      ...(gated.length === 0 ? ['No host in this zone has a gate.'] : []),
    ],
  };
}

function limitRule({ name, hosts, paths, requests, period, block }: Limit): Rule {
  return {
    ref: `${REF_PREFIX}limit_${name.replaceAll(' ', '_')}`,
    description: `Savoy Edge: ${name}, ${requests} in ${period} s for each IP, then a ${block} s block`,
    expression: `(${onHosts(hosts)} and ${paths})`,
    action: 'block',
    enabled: true,
    ratelimit: {
      characteristics: ['cf.colo.id', 'ip.src'],
      period,
      requests_per_period: requests,
      mitigation_timeout: block,
    },
  };
}
