// The `site` and `locale` parameters of the read-only routes.
import { defaultLocaleOf, localeByCode, localeByCulture, siteByKey } from '#src/sites/addresses.ts';
import type { Locale, Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import type { Visit } from './visit.ts';

export interface Refusal {
  error: string;
}

/** By default, the site that owns the host, in its default language. */
export function askedSite({ url, address }: Visit): { site: Site; locale: Locale } | Refusal {
  const key = url.searchParams.get('site') || address.site.key;
  const site = siteByKey(key);
  if (!site) return unknownSite(key);
  const code = url.searchParams.get('locale');
  const locale = code
    ? (localeByCode(site, code.toLowerCase()) ?? localeByCulture(site, code))
    : defaultLocaleOf(site);
  if (locale) return { site, locale };
  const codes = site.locales.map((known) => known.code).join(', ');
  return { error: `${site.key} has no locale "${code}". Use one of ${codes}.` };
}

export function unknownSite(key: string): Refusal {
  return {
    error: `There is no site "${key}". Use one of ${SITES.map((site) => site.key).join(', ')}.`,
  };
}
