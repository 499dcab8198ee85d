import { SettingsError, type Settings } from '../runtime/settings.ts';
import { LocalCache } from './local-cache.ts';
import type { PageCache } from '../runtime/page-cache.ts';

/** An execution context, or a Durable Object's state. */
interface Caller {
  exports: Cloudflare.Exports;
  waitUntil: (work: Promise<unknown>) => void;
}

// Local workerd runs the Worker and its Durable Objects in one isolate, so all share this.
let local: LocalCache | undefined;

/** The setting chooses, never sniffing: a production Worker that lost its cache must fail. */
export function pageCacheOf(settings: Settings, caller: Caller): PageCache {
  const cloudflare: PageCache = {
    fetch: (request, props) => caller.exports.Pages({ props }).fetch(request),
    // A purge reaches only the entrypoint that makes it.
    invalidate: (tags) => caller.exports.Pages.invalidate(tags),
    purge: (tags) => caller.exports.Pages.purge(tags),
  };
  if (settings.PAGE_CACHE === 'cloudflare') return cloudflare;
  if (!__LOCAL_BUILD__)
    throw new SettingsError('PAGE_CACHE must be cloudflare in a deployed build');
  // Hot reload changes pages without any publish, so the dev server stores none.
  local ??= new LocalCache({
    stores: (url) => !import.meta.env.DEV || url.pathname.startsWith('/media/'),
  });
  return local.inFrontOf(cloudflare.fetch, (work) => caller.waitUntil(work));
}
