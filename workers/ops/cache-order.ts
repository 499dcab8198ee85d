// What an operator may ask to have purged, from the API or the console.
import * as v from 'valibot';
import { ALL_TAG, siteTag } from '#src/cms/tags.ts';
import { addressOf, siteByKey } from '#src/sites/addresses.ts';
import type { Environment } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import type { Finding } from '../freshness/queue/change.ts';
import { urlDrop } from '../freshness/queue/url-drop.ts';

export const MAX_ORDER_BYTES = 256 * 1024;
const MAX_URLS = 1000;
const FORMS = 'Send one of {"urls": ["…"]}, {"site": "<key>"} or {"all": true}.';

const OrderSchema = v.union([
  v.strictObject({ urls: v.array(v.string()) }),
  v.strictObject({ site: v.string() }),
  v.strictObject({ all: v.literal(true) }),
]);

/** All or nothing. Pages are invalidated, so a purge during an outage takes no site down. */
export function readOrder(
  input: unknown,
  origin: string,
  environment: Environment,
): { findings: Finding[] } | { error: string } {
  const parsed = v.safeParse(OrderSchema, input);
  if (!parsed.success) return { error: FORMS };
  const order = parsed.output;
  const whole = (name: string, tag: string, site?: string): { findings: Finding[] } => ({
    findings: [{ what: 'purged', name, site, drops: [{ mode: 'invalidate', tag }] }],
  });
  if ('all' in order) return whole('Everything', ALL_TAG);
  if ('site' in order) {
    const site = siteByKey(order.site);
    if (site) return whole(site.name, siteTag(site.key), site.key);
    const keys = SITES.map(({ key }) => key).join(', ');
    return { error: `There is no site "${order.site.slice(0, 100)}". Use one of ${keys}.` };
  }
  if (order.urls.length === 0 || order.urls.length > MAX_URLS)
    return { error: `Name 1 to ${MAX_URLS} URLs, not ${order.urls.length}.` };
  const findings: Finding[] = [];
  for (const url of order.urls) {
    const name = url.slice(0, 200);
    const drop = urlDrop(url, origin, environment);
    if (!drop) return { error: `"${name}" is not a URL of these sites. Nothing was purged.` };
    const site = addressOf(new URL(url, origin), environment)?.site.key;
    findings.push({ what: 'purged', name, site, drops: [drop] });
  }
  return { findings };
}
