// A URL on one of our hosts, in whichever environment, and its counterpart in this one.
import { addressOf, originOf, siteByKey, type Address, type Hosting } from '../sites/addresses.ts';
import { ENVIRONMENTS } from '../sites/site.ts';
import { keyOf } from './table.ts';

export function addressInAnyEnvironment(
  url: Pick<URL, 'hostname' | 'pathname'>,
): Address | undefined {
  return ENVIRONMENTS.map((environment) => addressOf(url, environment)).find(Boolean);
}

/** The `to` of a listed rule. */
export function targetOf(url: URL): string {
  const address = addressInAnyEnvironment(url);
  if (!address) return url.href;
  // The names of files keep their case.
  const file = url.pathname.startsWith('/media/');
  return (file ? address.site.key + url.pathname : keyOf(address)) + url.search + url.hash;
}

/** A site that has no host in this environment is reached in production. */
export function locationOf(target: string, hosting: Hosting): string {
  const [key = ''] = target.split(/[/?#]/);
  const site = siteByKey(key);
  if (!site) return target;
  const hosted = site.hosts[hosting.environment].length > 0;
  return originOf(site, hosted ? hosting : PRODUCTION) + target.slice(key.length);
}

export const PRODUCTION: Hosting = { environment: 'production', port: '' };
