// The entries that editors keep on a site root.
import type { CmsClient } from '../cms/client.ts';
import { lacksRoot } from '../cms/errors.ts';
import { readFields } from '../cms/fields/field.ts';
import type { LinkBase } from '../cms/links.ts';
import type { Site } from '../sites/site.ts';
import { siteRoot } from '../content-model/roots.ts';
import { quietReading } from '../seo/page-text.ts';
import {
  leadsToItself,
  locationIn,
  ownDestination,
  parseEntry,
  pathIn,
  type Entry,
  type ParsedEntry,
} from './entries.ts';
import { isWildcard, restOf } from './wildcards.ts';

/** By old address, after the site's prefix: with its locale only where the editor typed one. */
export type EditorRules = ReadonlyMap<string, ParsedEntry[]>;

export interface EditorRule {
  /** What the guest's query must hold; empty for a rule on the path alone. */
  pairs: string[];
  status: 301 | 302;
  /** A wildcard's may hold a `*`. */
  location: string;
  /** Within the site and language. */
  wildcard?: string;
}

export interface EditorMatch extends EditorRule {
  typed: string;
  rest: string | undefined;
}

/** Without the entries that are refused: audit.ts has their notices. */
export function rulesOf(entries: readonly Entry[], site: Site): EditorRules {
  const parsed = entries.map((entry) => parseEntry(entry, site));
  return Map.groupBy(
    parsed.filter((entry) => 'from' in entry),
    ({ from }) => from,
  );
}

/** Nothing where the site is not published in that language. */
export async function readEntries(
  base: LinkBase,
  cms: CmsClient,
): Promise<{ rootId: string; entries: Entry[] } | undefined> {
  const scope = { root: base.site.root, culture: base.locale.culture };
  try {
    const root = await cms.itemByPath('', scope, { fields: 'properties[redirects]' });
    if (root.kind !== 'found') return undefined;
    const fields = { redirects: siteRoot.fields.redirects };
    const { redirects } = readFields(fields, root.value.properties, quietReading(base));
    return { rootId: root.value.id, entries: redirects };
  } catch (error) {
    if (lacksRoot(error)) return undefined;
    throw error;
  }
}

export async function readRules(base: LinkBase, cms: CmsClient): Promise<EditorRules | undefined> {
  const root = await readEntries(base, cms);
  return root && rulesOf(root.entries, base.site);
}

/** The rules for one page's address, those that name its language first. `bestMatch` chooses among them. */
export function rulesAt(rules: EditorRules, page: LinkBase & { path: string }): EditorMatch[] {
  const wildcards = [...rules.keys()].filter(isWildcard);
  const keys = new Set([`/${page.locale.code}${page.path}`, page.path, ...wildcards]);
  return [...keys]
    .flatMap((key) => rules.get(key) ?? [])
    .flatMap((entry): EditorMatch[] => {
      const from = pathIn(entry, page);
      const wildcard = from !== undefined && isWildcard(from) ? from : undefined;
      const rest = wildcard && restOf(wildcard, page.path);
      if (wildcard ? rest === undefined : from !== page.path) return [];
      const { typed, pairs, status } = entry;
      const isDestination = pairs.length === 0 && ownDestination(entry, page) === page.path;
      if (isDestination || leadsToItself(entry, page)) return [];
      return [{ typed, pairs, status, location: locationIn(entry, page).href, wildcard, rest }];
    });
}
