import type { Freshness } from './freshness.ts';
import type { ReportSink } from '../render/report-render.ts';

/** There is one for all sites, because they share one CMS and one purge bucket. */
export function freshnessOf(caller: { exports: Cloudflare.Exports }): DurableObjectStub<Freshness> {
  return caller.exports.Freshness.getByName('freshness');
}

export function reportSinkOf(ctx: ExecutionContext): ReportSink {
  return {
    checkRender: (report) => freshnessOf(ctx).checkRender(report),
    waitUntil: (work) => ctx.waitUntil(work),
  };
}
