// A page with all of its notices, including those that a guest's render has no reason to look for.
import { table } from 'virtual:redirects';
import type { Item } from '#src/cms/answers.ts';
import type { CmsClient } from '#src/cms/client.ts';
import { loadPageById, type Shown } from '#src/load/load-page.ts';
import { keepNotice, recordNotice } from '#src/notices/notice.ts';
import type { PageContext } from '#src/page/context.ts';
import { redirectNotices } from '#src/redirects/audit.ts';
import { addressProblem } from './page-address.ts';
import { noticeSite } from './site-settings.ts';

/** They go to `bare.notices`, and rendering adds more. `reachable`: guests get it at its address. */
export async function loadInspected(
  bare: PageContext,
  item: Item,
  cms: CmsClient,
  /** The page to show, where the item is a root. */
  shownId = item.id,
): Promise<{ shown: Shown; reachable: boolean }> {
  const [shown, problem] = await Promise.all([
    loadPageById(bare, shownId, cms),
    addressProblem(item, bare, cms),
  ]);
  const { page, root, rootId } = shown.view;
  if (problem) recordNotice(page, problem, { item: item.id });
  if (shown.degraded || !root || !rootId) return { shown, reachable: !problem };

  const isRoot = item.id === rootId;
  if (isRoot) await noticeSite(shown.view, rootId, cms);
  const { site, locale, hosting, path } = page;
  const published = shown.status === 200 && !problem && !isRoot ? [{ id: item.id, path }] : [];
  const edition = { site, locale, hosting, rootId, entries: root.redirects, published };
  const redirects = redirectNotices(edition, table).filter(
    ({ code }) => isRoot || code === 'redirect.hidesPage',
  );
  for (const notice of redirects) keepNotice(page, notice, notice);
  return { shown, reachable: !problem && redirects.length === 0 };
}
