// From a draft to the page that shows it.
import { ItemSchema, type Item } from '#src/cms/answers.ts';
import { CMS_DEADLINE_MS, NO_PROPERTIES, type CmsClient } from '#src/cms/client.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { placeOf, type Place } from '#src/cms/routes.ts';
import { HOME_QUERY, scopeOf, type Shown } from '#src/load/load-page.ts';
import { barePage } from '#src/page/context.ts';
import { isRoot, listedSites, localeByCulture } from '#src/sites/addresses.ts';
import { SHARED_ROOT } from '#src/sites/sites.ts';
import { cmsConnectionOf } from '#workers/runtime/settings.ts';
import type { Visit } from '#workers/runtime/visit.ts';
import { loadInspected } from '../inspect/load-inspected.ts';
import { editUrlOf } from './edit-url.ts';
import type { Draft } from './preview-link.ts';

export interface FoundDraft {
  item: Item;
  place: Place;
}

export async function findDraft(
  { settings }: Visit,
  { id, culture }: Draft,
): Promise<FoundDraft | undefined> {
  const answer = await askDelivery(
    cmsConnectionOf(settings),
    { path: `/content/item/${encodeURIComponent(id)}`, culture, preview: true },
    ItemSchema,
    AbortSignal.timeout(CMS_DEADLINE_MS),
  );
  if (answer.kind !== 'found') return undefined;
  const item = answer.value;
  if (!isSharedRoot(item)) {
    const place = placeOf(item, culture);
    return place && { item, place };
  }
  // Every site shows what is shared, so the first will do.
  for (const site of listedSites(settings.ENVIRONMENT)) {
    const locale = localeByCulture(site, culture);
    if (locale) return { item, place: { site, locale, path: '' } };
  }
  return undefined;
}

/** A root is no page, so a home page shows it. The notices are in the view's page. */
export async function loadDraft(
  { settings, hosting, log }: Visit,
  { item, place: { site, locale, path } }: FoundDraft,
  cms: CmsClient,
  framed: boolean,
): Promise<Shown> {
  const page = barePage({ site, locale, hosting }, path, log);
  page.preview = { editUrl: editUrlOf(settings, item.id, locale.culture), framed };
  page.notices = [];
  const [home] =
    item.id === item.route.startItem.id
      ? (await cms.query(scopeOf(page), { ...HOME_QUERY, fields: NO_PROPERTIES })).items
      : [];
  const inspected = home && isSharedRoot(item) ? home : item;
  return (await loadInspected(page, inspected, cms, home?.id)).shown;
}

function isSharedRoot({ id, route: { startItem } }: Item): boolean {
  return id === startItem.id && isRoot(SHARED_ROOT, startItem);
}
