import * as v from 'valibot';
import { createDemoCms } from '#demo/cms/demo-cms.ts';
import { ItemSchema } from '#src/cms/answers.ts';
import { SearchStore } from '#workers/search/search-store.ts';
import { memoryDatabase } from '../memory-database.ts';

/** The index as the catalogue would fill it from the demo CMS. */
export async function demoIndex(): Promise<SearchStore> {
  const cms = await createDemoCms();
  const store = new SearchStore(memoryDatabase());
  for (const culture of ['pt-PT', 'en-GB']) {
    const url = 'http://cms.test/umbraco/delivery/api/v2/content?take=1000';
    const answer = await cms.fetch(new Request(url, { headers: { 'Accept-Language': culture } }));
    const { items } = v.parse(v.object({ items: v.array(ItemSchema) }), await answer.json());
    for (const item of items) store.apply({ id: item.id, culture, item });
  }
  return store;
}
