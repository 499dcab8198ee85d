// Which of a page's translations its hreflang may name. The page's id is not known in the first
// round of reads, so that round reads the top of each other language's tree.
import type { Item } from '#src/cms/answers.ts';
import { TREE_ORDER, type CmsClient, type Query } from '#src/cms/client.ts';
import { lacksRoot } from '#src/cms/errors.ts';
import { scopeOf, type Outcome } from '#src/load/load-page.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import { messageOf } from '#src/log.ts';
import type { PageContext } from '#src/page/context.ts';
import { readRules, type EditorRules } from '#src/redirects/editor-redirects.ts';
import { indexableUrlOf, INDEXING_FIELDS } from './sitemap/indexable.ts';

/** Untagged: all languages of an item share its tag, and the page has its own and the root's. */
const TOP_PAGES: Query = {
  fetch: 'descendants:/',
  sort: TREE_ORDER,
  take: 60,
  fields: INDEXING_FIELDS,
  untagged: true,
};

/** Call it as `loading` begins, so that its reads run beside the page's. */
export async function withTranslations(
  loading: Promise<Outcome>,
  bare: PageContext,
  cms: CmsClient,
): Promise<Outcome> {
  if (bare.path === SEARCH_PATH) return loading;
  const others = bare.site.locales
    .filter((locale) => locale !== bare.locale)
    .map((locale) => ({ ...bare, locale }));
  const [loaded, read] = await Promise.all([
    loading,
    Promise.allSettled(others.map((other) => readLanguage(other, cms))),
  ]);
  if (loaded.kind !== 'view' || loaded.status !== 200) return loaded;
  const { id = '', languages } = loaded.view.page;
  try {
    const unindexed = await Promise.all(
      others.map(async (other, index) => {
        const { locale } = other;
        const language = read[index];
        if (!languages.some((each) => each.locale === locale && each.translated)) return [];
        if (language?.status !== 'fulfilled') throw language?.reason;
        const [rules, top] = language.value;
        const item =
          top.find((each) => each.id === id) ??
          (await cms.itemById(id, scopeOf(other), { fields: INDEXING_FIELDS }));
        return item && rules && indexableUrlOf(item, other, rules) ? [] : [locale];
      }),
    );
    return { ...loaded, view: { ...loaded.view, unindexed: unindexed.flat() } };
  } catch (error) {
    bare.log('error', 'cms.failed', { page: bare.url, problem: messageOf(error) });
    return { ...loaded, status: 503, degraded: true };
  }
}

function readLanguage(
  page: PageContext,
  cms: CmsClient,
): Promise<[EditorRules | undefined, Item[]]> {
  const top = cms.query(scopeOf(page), TOP_PAGES).then(
    ({ items }) => items,
    (error: unknown) => {
      if (lacksRoot(error)) return [];
      throw error;
    },
  );
  return Promise.all([readRules(page, cms), top]);
}
