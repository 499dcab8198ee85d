import type { Freshness } from './freshness.ts';

/** There is one for all sites, because they share one CMS and one purge bucket. */
export function freshnessOf(caller: { exports: Cloudflare.Exports }): DurableObjectStub<Freshness> {
  return caller.exports.Freshness.getByName('freshness');
}
