// The entries that editors keep on a site root.
import type { CmsClient } from '../cms/client.ts';
import { CmsError } from '../cms/errors.ts';
import { readFields, type PropsOf } from '../cms/fields/field.ts';
import type { Item } from '../cms/answers.ts';
import type { LinkBase } from '../cms/links.ts';
import type { PageContext } from '../page/context.ts';
import { addressOf, canonicalPath, isWithin } from '../sites/addresses.ts';
import { siteRoot } from '../templates/documents.ts';
import { pairsOf, parseTyped } from './old-addresses.ts';
import { quietReading } from './page-text.ts';

export type Entries = PropsOf<typeof siteRoot>['redirects'];

export interface EditorRule {
  /** What the guest's query must hold; empty for a rule on the path alone. */
  pairs: string[];
  status: 301 | 302;
  location: string;
}

type At = Pick<PageContext, 'site' | 'locale' | 'hosting' | 'path' | 'url' | 'log'>;

/** The rules for one page's address, in the editor's order. */
export function rulesAt(entries: Entries, page: At): EditorRule[] {
  return entries.flatMap(({ fromPath, destination, statusCode }) => {
    const pairs = pairsIfHere(fromPath, page);
    if (!pairs) return [];
    const to = new URL(destination.href, page.url);
    const problem = problemOf(pairs, to, page);
    if (!problem) return { pairs, status: statusCode === '302' ? 302 : 301, location: to.href };
    page.log('warn', 'redirect.refused', { page: page.url, from: fromPath, problem });
    return [];
  });
}

/** Host, prefix and locale may each be left out. Any host will do: it may be an old one. */
function pairsIfHere(typed: string, { site, locale, path }: At): string[] | undefined {
  const url = parseTyped(typed)?.url;
  if (!url) return undefined;
  const full = canonicalPath(url.pathname);
  const rest = isWithin(full, site.prefix) ? full.slice(site.prefix.length) : full;
  const named = site.locales.find(({ code }) => isWithin(rest, `/${code}`));
  const here = named ? rest === `/${locale.code}${path}` : rest === path;
  return here ? pairsOf(url.search) : undefined;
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

function entriesOf(root: Item, base: LinkBase): Entries {
  const { redirects } = siteRoot.fields;
  return readFields({ redirects }, root.properties, quietReading(base)).redirects;
}

/** Nothing where the site is not published in that language. */
export async function readEntries(base: LinkBase, cms: CmsClient): Promise<Entries | undefined> {
  const scope = { root: base.site.root, culture: base.locale.culture };
  try {
    const root = await cms.itemByPath('', scope, { fields: 'properties[redirects]' });
    return root.kind === 'found' ? entriesOf(root.value, base) : undefined;
  } catch (error) {
    if (error instanceof CmsError && error.kind === 'start-item') return undefined;
    throw error;
  }
}

/** An address without a locale is asked for in the default one, whichever language its entry is in. */
export async function rulesOfOtherLanguages(page: At, cms: CmsClient): Promise<EditorRule[]> {
  const others = page.site.locales.filter((locale) => locale !== page.locale);
  const lists = await Promise.all(others.map((locale) => readEntries({ ...page, locale }, cms)));
  return lists.flatMap((entries) => rulesAt(entries ?? [], page));
}
