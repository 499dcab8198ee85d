// Production answers on a second set of hosts, so that it can be tried before it takes the live ones.
import { SITES } from './sites.ts';

const LIVE_HOSTS = [...new Set(SITES.flatMap(({ hosts }) => hosts.production.slice(0, 1)))];

/** `www.example.com` is rehearsed at `rehearsal.example.com`. */
const rehearsalOf = (host: string): string => `rehearsal.${host.replace(/^www\./, '')}`;

export const REHEARSAL_HOSTS = LIVE_HOSTS.map(rehearsalOf);

/** The live host that a rehearsal host stands for. Nothing for any other. */
export function rehearsedBy(host: string): string | undefined {
  return LIVE_HOSTS.find((live) => rehearsalOf(live) === host.replace(/\.$/, ''));
}

/** Any other address comes back as it is. */
export function toLive(address: string): string {
  return withHost(address, rehearsedBy);
}

/** Any other address comes back as it is. */
export function toRehearsal(address: string): string {
  return withHost(address, (host) => {
    const live = SITES.find(({ hosts }) => hosts.production.includes(host))?.hosts.production[0];
    return live && rehearsalOf(live);
  });
}

function withHost(address: string, hostFor: (host: string) => string | undefined): string {
  return address.replace(/(?<=^https?:\/\/)[^/?#:]+/, (host) => hostFor(host) ?? host);
}
