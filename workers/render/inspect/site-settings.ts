// What is wrong with a hotel as a whole. These notices stand on its root.
import { NO_PROPERTIES, type CmsClient } from '#src/cms/client.ts';
import { readFields } from '#src/cms/fields/field.ts';
import { blocks, checked, text } from '#src/cms/fields/index.ts';
import { labelOverride, siteRoot } from '#src/content-model/roots.ts';
import { HOME_QUERY, scopeOf } from '#src/load/load-page.ts';
import { menuOf, OUTLINE_QUERY, OUTLINE_SIZE } from '#src/load/menu.ts';
import { hiddenPages } from '#src/load/shell.ts';
import type { View } from '#src/load/view.ts';
import { recordNotice } from '#src/notices/notice.ts';
import { readingOf, type MenuEntry } from '#src/page/context.ts';
import { LABEL_GROUPS } from '#workers/runtime/label-groups.ts';
import { problems } from './inspect.problems.ts';

/** Enough to name the first that are left out. */
const PAGES_PAST_OUTLINE = 200;

export async function noticeSite(view: View, item: string, cms: CmsClient): Promise<void> {
  const { page, header } = view;
  const scope = scopeOf(page);
  const [root, homes, outline] = await Promise.all([
    cms.itemByPath('', scope, { fields: 'properties[labels]' }),
    cms.query(scope, { ...HOME_QUERY, fields: NO_PROPERTIES }),
    cms.query(scope, { ...OUTLINE_QUERY, take: OUTLINE_SIZE + PAGES_PAST_OUTLINE }),
  ]);
  if (root.kind === 'found')
    readFields(labelKeys(), root.value.properties, readingOf(page, siteRoot.alias, { item }));
  if (homes.total === 0) recordNotice(page, problems.noHome(), { item });

  const shown = new Set(entriesOf(page.menu).map(({ href }) => href));
  const whole = entriesOf(menuOf(outline.items, hiddenPages(header, page), page));
  const names = whole.flatMap(({ href, name }) => (shown.has(href) ? [] : name)).join(', ');
  if (names) recordNotice(page, problems.menuFull({ max: OUTLINE_SIZE, names }), { item });
}

function entriesOf(menu: MenuEntry[]): MenuEntry[] {
  return menu.flatMap((entry) => [entry, ...entry.children]);
}

/** The root's `labels`, read once more for their keys alone. */
function labelKeys(): Parameters<typeof readFields>[0] {
  const known = new Set(
    LABEL_GROUPS.flatMap(({ group, entries }) =>
      Object.keys(entries).map((key) => `${group}.${key}`),
    ),
  );
  const seen = new Set<string>();
  const labelKey = checked(text(), (key) => {
    if (!key) return undefined;
    if (seen.has(key)) return problems.repeatedLabel({ key });
    seen.add(key);
    return known.has(key) ? undefined : problems.unknownLabel({ key });
  });
  return { labels: blocks({ ...labelOverride, fields: { labelKey } }) };
}
