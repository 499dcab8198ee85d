import type { Item } from '#src/cms/answers.ts';
import { blocksJson, richTextJson } from '#src/page/story.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { SearchStore, type SearchRequest } from '#workers/search/search-store.ts';
import { memoryDatabase } from '../memory-database.ts';

type Options = Partial<Record<'id' | 'culture' | 'contentType' | 'root', string>>;

export const prose = (markup: string) => ({
  modules: blocksJson('richText', { body: richTextJson(markup) }),
});

/** An index in memory. Unless told otherwise, it publishes and searches on Gardens in Portuguese. */
export function testIndex(database = memoryDatabase()) {
  const store = new SearchStore(database);
  function publish(name: string, properties = {}, options: Options = {}) {
    const { id = name, culture = 'pt-PT', contentType = 'contentPage' } = options;
    const startItem = { id: options.root ?? siteByKey('gardens')!.root, path: 'root' };
    const item = { id, name, contentType, properties, route: { path: `/${name}/`, startItem } };
    return store.apply({ id, culture, item: item as Item });
  }
  const defaults = { site: 'gardens', locale: 'pt', page: 1, pageSize: 10, contentTypes: [] };
  const search = (query: string, more: Partial<SearchRequest> = {}) =>
    store.search({ query, ...defaults, ...more });
  const names = (query: string, more: Partial<SearchRequest> = {}) =>
    search(query, more).items.map(({ name }) => name);
  return { database, store, publish, search, names };
}
