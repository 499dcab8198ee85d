import type { Problem } from '../notices/problem.ts';
import { originOf, pathOf, type Hosting } from '../sites/addresses.ts';
import type { Locale, Site } from '../sites/site.ts';
import { problems } from './link.problems.ts';
import { mediaPath } from './media.ts';
import { placeOf, type Destination, type Place } from './routes.ts';
import { typedAddress } from './typed-address.ts';

/** The page that a link is written on. */
export interface LinkBase {
  site: Site;
  locale: Locale;
  hosting: Hosting;
}

/** Relative on the page's own host, absolute on another. */
export function hrefOf({ site, locale, path }: Place, base: LinkBase): string {
  const origin = originOf(site, base.hosting);
  return (origin === originOf(base.site, base.hosting) ? '' : origin) + pathOf(site, locale, path);
}

/** `suffix` is the query or anchor that the editor added. */
export function contentHref(
  destination: Destination,
  base: LinkBase,
  { suffix, culture }: { suffix?: string | null; culture?: string | null } = {},
): string | undefined {
  const place = placeOf(destination, culture ?? base.locale.culture);
  if (!place) return undefined;
  if (!suffix) return hrefOf(place, base);
  return hrefOf(place, base) + (/^[?#]/.test(suffix) ? suffix : `?${suffix}`);
}

/** A link to a file in the CMS, through our own `/media`. */
export function mediaHref(url: string): string | undefined {
  const path = mediaPath(url);
  return path && path + (/#.*/.exec(url)?.[0] ?? '');
}

/** An address that an editor typed. With `editor`, they hear of any that is refused or in doubt. */
export function typedHref(
  url: string,
  editor?: { words: string; notify: (problem: Problem) => void },
): string | undefined {
  const { href, doubt } = typedAddress(url) ?? {};
  if (!href) editor?.notify(problems.refused({ words: editor.words, url }));
  else if (doubt) editor?.notify(problems[doubt]({ url, href }));
  return href;
}
