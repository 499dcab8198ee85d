// The entries that editors keep on a site root.
import type { CmsClient } from '../cms/client.ts';
import { CmsError } from '../cms/errors.ts';
import { readFields, type PropsOf } from '../cms/fields/field.ts';
import type { LinkBase } from '../cms/links.ts';
import type { PageContext } from '../page/context.ts';
import { addressOf, canonicalPath, isWithin } from '../sites/addresses.ts';
import type { Site } from '../sites/site.ts';
import { siteRoot } from '../content-model/roots.ts';
import { pairsOf, parseTyped } from './old-addresses.ts';
import { quietReading } from '../seo/page-text.ts';

type Entry = PropsOf<typeof siteRoot>['redirects'][number];

/** By old address, after the site's prefix: with its locale only where the editor typed one. */
export type EditorRules = ReadonlyMap<string, (Entry & { pairs: string[] })[]>;

export interface EditorRule {
  /** What the guest's query must hold; empty for a rule on the path alone. */
  pairs: string[];
  status: 301 | 302;
  location: string;
}

type At = Pick<PageContext, 'site' | 'locale' | 'hosting' | 'path' | 'url' | 'log'>;

/** Host and prefix may each be left out. Any host will do: it may be an old one. */
export function rulesOf(entries: readonly Entry[], { prefix }: Site): EditorRules {
  const parsed = entries.flatMap((entry) => {
    const url = parseTyped(entry.fromPath)?.url;
    if (!url) return [];
    const full = canonicalPath(url.pathname);
    const from = isWithin(full, prefix) ? full.slice(prefix.length) : full;
    return { ...entry, from, pairs: pairsOf(url.search) };
  });
  return Map.groupBy(parsed, ({ from }) => from);
}

/** Nothing where the site is not published in that language. */
export async function readRules(base: LinkBase, cms: CmsClient): Promise<EditorRules | undefined> {
  const scope = { root: base.site.root, culture: base.locale.culture };
  try {
    const root = await cms.itemByPath('', scope, { fields: 'properties[redirects]' });
    if (root.kind !== 'found') return undefined;
    const fields = { redirects: siteRoot.fields.redirects };
    return rulesOf(
      readFields(fields, root.value.properties, quietReading(base)).redirects,
      base.site,
    );
  } catch (error) {
    if (error instanceof CmsError && error.kind === 'start-item') return undefined;
    throw error;
  }
}

/** The rules for one page's address. Those that name its language come first. */
export function rulesAt(rules: EditorRules, page: At): EditorRule[] {
  const { site, locale, path } = page;
  const ambiguous = site.locales.some(({ code }) => isWithin(path, `/${code}`));
  const entries = [`/${locale.code}${path}`, ...(ambiguous ? [] : [path])].flatMap(
    (from) => rules.get(from) ?? [],
  );
  return entries.flatMap(({ fromPath, pairs, destination, statusCode }) => {
    const to = new URL(destination.href, page.url);
    const problem = problemOf(pairs, to, page);
    if (!problem) return { pairs, status: statusCode === '302' ? 302 : 301, location: to.href };
    page.log('warn', 'redirect.refused', { page: page.url, from: fromPath, problem });
    return [];
  });
}

function problemOf(pairs: string[], to: URL, page: At): string | undefined {
  if (!/^https?:$/.test(to.protocol)) return 'The destination is not a web address.';
  if (pairs.length > 0) return undefined;
  // Far more often a slip, such as a host typed without its path, than a wish.
  if (!page.path) return 'The home page cannot be redirected.';
  const { site, locale, path } = addressOf(to, page.hosting.environment) ?? {};
  const itself = site === page.site && locale === page.locale && path === page.path;
  return itself ? 'It is a loop: the destination is the old address.' : undefined;
}
