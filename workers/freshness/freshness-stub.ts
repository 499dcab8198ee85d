import type { Freshness } from './freshness.ts';
import type { Hearer } from '../render/report-render.ts';

/** There is one for all sites, because they share one CMS and one purge bucket. */
export function freshnessOf(caller: { exports: Cloudflare.Exports }): DurableObjectStub<Freshness> {
  return caller.exports.Freshness.getByName('freshness');
}

export function hearerOf(ctx: ExecutionContext): Hearer {
  return {
    testify: (testimony) => freshnessOf(ctx).testify(testimony),
    waitUntil: (work) => ctx.waitUntil(work),
  };
}
