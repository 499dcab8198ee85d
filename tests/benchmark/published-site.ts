// The built Worker with the local cache under a bare workerd, and a demo CMS that sends it webhooks.
import type { DemoCmsOptions } from '#demo/cms/options.ts';
import { statusWhen } from '#scripts/remote/cache-status.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { startDemo } from '#scripts/stack/demo.ts';
import { randomSecrets } from '#scripts/stack/local-settings.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { bareWorkerd } from './bare-workerd.ts';

const PATIENCE_SECONDS = 180;

// A bare workerd has no cron, and no way past the cache.
const MAIN = `
  import worker from './entry.mjs';
  export * from './entry.mjs';
  export default {
    async fetch(request, env, ctx) {
      const { origin, pathname, searchParams } = new URL(request.url);
      if (pathname === '/cron') return new Response(await worker.scheduled({}, env, ctx));
      if (pathname !== '/render') return worker.fetch(request, env, ctx);
      const props = { origin, site: searchParams.get('site') };
      return ctx.exports.Pages({ props }).fetch(origin + searchParams.get('path'));
    },
  };`;

/** No comparison has run yet: call `cron()` first. */
export async function publishedSite(options: DemoCmsOptions = {}, heapMegabytes?: number) {
  const port = await claimPort(0);
  const demo = await startDemo({ site: port, cms: 0 }, randomSecrets(), options);
  const settings = { ...demo.settings, PAGE_CACHE: 'local' };
  const workerd = await bareWorkerd({ port, settings, main: MAIN, heapMegabytes });
  const worker = new WorkerClient(workerd.url, { token: demo.settings.OPS_TOKEN });
  return {
    ...workerd,
    worker,
    cms: demo.cms,
    cron: async () => (await worker.fetch('/cron')).text(),
    async allLive() {
      const { done, status } = await statusWhen(
        worker,
        PATIENCE_SECONDS,
        ({ pending }) => !pending,
      );
      if (!done) throw new Error(`Changes are still pending. ${status.problems.join(' ')}`);
      return status;
    },
    async close() {
      await demo.close();
      await workerd.close();
    },
  };
}
