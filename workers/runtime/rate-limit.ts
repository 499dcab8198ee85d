import type { Visit } from './visit.ts';

/** The bindings count in windows of this length, and never say how much of one is left. */
export const RETRY_AFTER = { 'Retry-After': '60' };

/** The limit of CUSTOM_LIMIT in wrangler.toml. As the square of the greatest setting, it makes each exact. */
export const CUSTOM_BUDGET = 1_000_000;

/** Uses of one binding that give different `scope`s are counted apart. */
export async function isOverLimit(
  limiter: RateLimit,
  request: Request,
  scope = '',
): Promise<boolean> {
  const key = scope + subscriberOf(request.headers.get('cf-connecting-ip') ?? '');
  return !(await limiter.limit({ key })).success;
}

/** A binding's limit is fixed at deploy. So under a setting, each request spends its share of a large one. */
export async function isOverSetLimit(
  use: 'forms' | 'search',
  { env, settings, request }: Visit,
): Promise<boolean> {
  const perMinute = use === 'forms' ? settings.FORMS_PER_MINUTE : settings.SEARCHES_PER_MINUTE;
  if (!perMinute) return isOverLimit(use === 'forms' ? env.FORMS_LIMIT : env.SEARCH_LIMIT, request);
  const key = `${use} ${subscriberOf(request.headers.get('cf-connecting-ip') ?? '')}`;
  const delta = Math.ceil(CUSTOM_BUDGET / perMinute);
  return !(await env.CUSTOM_LIMIT.limit({ key, delta })).success;
}

/** An IPv4 address, or the /64 of an IPv6 one, all of which is at one subscriber's disposal. */
export function subscriberOf(ip: string): string {
  if (!ip.includes(':') || ip.includes('.')) return ip.replace(/^.*:/, '');
  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  const network = [...head, ...zeros, ...tail].slice(0, 4);
  return network.map((group) => parseInt(group, 16).toString(16)).join(':');
}
