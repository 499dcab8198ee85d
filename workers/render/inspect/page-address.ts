// Whether a guest who asks for an item's address gets that item.
import type { Item } from '#src/cms/answers.ts';
import { isContentPath, NO_PROPERTIES, type CmsClient } from '#src/cms/client.ts';
import { HOME_PAGE } from '#src/cms/routes.ts';
import { pageTypeOf } from '#src/content-model/page-types.ts';
import { HOME_QUERY, scopeOf } from '#src/load/load-page.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import type { Problem } from '#src/notices/problem.ts';
import type { PageContext } from '#src/page/context.ts';
import { problems } from './inspect.problems.ts';

export async function addressProblem(
  item: Item,
  page: PageContext,
  cms: CmsClient,
): Promise<Problem | undefined> {
  const { path } = page;
  const shape = { fields: NO_PROPERTIES };
  if (item.id === item.route.startItem.id) return undefined;
  if (!pageTypeOf(item.contentType)) return problems.unknownType({ type: item.contentType });
  if (item.contentType === HOME_PAGE) {
    const [home] = (await cms.query(scopeOf(page), { ...HOME_QUERY, ...shape })).items;
    if (!home) return problems.misplacedHome();
    return home.id === item.id ? undefined : problems.secondHome({ name: home.name });
  }
  if (path === SEARCH_PATH || !isContentPath(path)) return problems.reservedAddress({ path });
  const holder = await cms.itemByPath(path, scopeOf(page), shape);
  return holder.kind === 'found' && holder.value.id !== item.id
    ? problems.takenAddress({ name: holder.value.name })
    : undefined;
}
