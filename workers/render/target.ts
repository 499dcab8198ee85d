import { addressOf, type Address, type Hosting } from '#src/sites/addresses.ts';
import type { PageProps } from '../runtime/page-cache.ts';
import { hostingOf, type Settings } from '../runtime/settings.ts';
import { KNOWN_FILES_PATH } from './flood/known-paths.ts';

export interface PageTarget {
  url: URL;
  hosting: Hosting;
  address: Address;
}

/** What `Pages` is asked for. A file has no address, since it belongs to no one site. */
export type Target = PageTarget | { url: URL; address?: undefined };

/** The host comes from the props, which are in the cache key. */
export function targetOf(request: Request, props: PageProps, settings: Settings): Target {
  const url = new URL(request.url);
  const { hostname, port } = new URL(props.origin);
  if (url.pathname.startsWith('/media/') || url.pathname === KNOWN_FILES_PATH) return { url };
  const address = addressOf({ hostname, pathname: url.pathname }, settings.ENVIRONMENT);
  if (address?.site.key === props.site) return { url, hosting: hostingOf(settings, port), address };
  throw new Error(`${props.origin}${url.pathname} is not a page of ${props.site}.`);
}
