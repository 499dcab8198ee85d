import { DEPLOYED, hostsOf, readDeclared } from '#scripts/environments.ts';

/** Our hosts in one zone, of whichever environment. */
export interface ZoneHosts {
  sites: string[];
  gated: string[];
  cms: string[];
  /** For each IP. The most that any environment here allows, so that no zone rule undercuts it. */
  perMinute: { forms: number; search: number };
}

const CMS_SETTINGS = [
  'UMBRACO_API_URL',
  'UMBRACO_MEDIA_URL',
  'UMBRACO_CDN_URL',
  'UMBRACO_BACKOFFICE_URL',
];

export async function hostsInZone(zone: string): Promise<ZoneHosts> {
  const all: ZoneHosts = { sites: [], gated: [], cms: [], perMinute: { forms: 5, search: 20 } };
  const within = (hosts: string[]): string[] =>
    [...new Set(hosts)].filter((host) => host === zone || host.endsWith(`.${zone}`)).sort();
  for (const environment of DEPLOYED) {
    const { vars } = await readDeclared(environment);
    all.sites.push(...hostsOf(environment));
    if (String(vars.GATE_ENABLED) === 'true') all.gated.push(...hostsOf(environment));
    all.cms.push(...CMS_SETTINGS.flatMap((name) => URL.parse(String(vars[name]))?.hostname ?? []));
    if (within(hostsOf(environment)).length === 0) continue;
    all.perMinute.forms = Math.max(all.perMinute.forms, Number(vars.FORMS_PER_MINUTE) || 0);
    all.perMinute.search = Math.max(all.perMinute.search, Number(vars.SEARCHES_PER_MINUTE) || 0);
  }
  const ours = { ...all, sites: within(all.sites), gated: within(all.gated), cms: within(all.cms) };
  if (ours.sites.length + ours.cms.length > 0) return ours;
  throw new Error(`CF_ZONE_ID is the zone ${zone}, which holds none of our hosts.`);
}
