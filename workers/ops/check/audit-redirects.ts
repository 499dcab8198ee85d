import { table } from 'virtual:redirects';
import type { CmsClient } from '#src/cms/client.ts';
import type { LinkBase } from '#src/cms/links.ts';
import { placeOf } from '#src/cms/routes.ts';
import type { Notice } from '#src/notices/notice.ts';
import {
  endingsOfEntries,
  endingsOfRows,
  onRoot,
  redirectNotices,
  type Edition,
  type Ending,
} from '#src/redirects/audit.ts';
import { readEntries, rulesAt, rulesOf } from '#src/redirects/editor-redirects.ts';
import { pathIn } from '#src/redirects/entries.ts';
import { problems } from '#src/redirects/redirects.problems.ts';
import type { Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { packRules } from '#workers/render/query-rules.ts';
import { readPages } from '#workers/render/sitemap/sitemap-entries.ts';

/** Of the deployed redirects.csv, and of the entries published on the site's root. */
export async function auditRedirects(
  site: Site,
  hosting: Hosting,
  cms: CmsClient,
): Promise<{ notices: Notice[]; endings: Ending[] }> {
  const read = await Promise.all(
    site.locales.map((locale) => editionOf({ site, locale, hosting }, cms)),
  );
  const editions = read.filter((edition) => edition !== undefined);
  return {
    notices: editions.flatMap((edition) => [
      ...redirectNotices(edition, table),
      ...overflows(edition),
    ]),
    endings: [...endingsOfRows(table, site, hosting), ...editions.flatMap(endingsOfEntries)],
  };
}

/** The entries of one address travel in one header. */
function overflows(edition: Edition): Notice[] {
  const rules = rulesOf(edition.entries, edition.site);
  return [...rules].flatMap(([from, [first]]) => {
    const path = first && pathIn(first, edition);
    const count = path === undefined ? 0 : packRules(rulesAt(rules, { ...edition, path })).left;
    return count > 0 ? { ...problems.tooMany({ from, count }), ...onRoot(edition) } : [];
  });
}

async function editionOf(base: LinkBase, cms: CmsClient): Promise<Edition | undefined> {
  const root = await readEntries(base, cms);
  if (!root) return undefined;
  const published = (await readPages(base, cms)).flatMap((item) => {
    const place = placeOf(item, base.locale.culture);
    return place?.site === base.site ? { id: item.id, path: place.path } : [];
  });
  return { ...base, ...root, published };
}
