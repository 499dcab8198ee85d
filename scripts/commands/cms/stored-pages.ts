// Every page of some types, with its draft and its published values.
import * as v from 'valibot';
import type { ManagementApi } from './management.ts';

const reference = v.object({ id: v.string() });
const ValueSchema = v.object({
  alias: v.string(),
  culture: v.nullish(v.string()),
  segment: v.nullish(v.string()),
  value: v.optional(v.unknown()),
});
export type StoredValue = v.InferOutput<typeof ValueSchema>;

const PageSchema = v.object({
  id: v.string(),
  documentType: reference,
  template: v.nullish(reference, null),
  values: v.array(ValueSchema),
  variants: v.array(
    v.object({ culture: v.nullish(v.string(), ''), name: v.string(), state: v.string() }),
  ),
});

export interface StoredPage extends v.InferOutput<typeof PageSchema> {
  published: StoredValue[];
  /** Set for one that push cannot save. */
  place?: string;
}

const NodeSchema = v.object({
  id: v.string(),
  hasChildren: v.boolean(),
  documentType: v.nullish(reference),
});

const TREES = [
  { tree: '/tree/document', item: '/document' },
  { tree: '/recycle-bin/document', item: '/document', place: 'in the recycle bin' },
  { tree: '/tree/document-blueprint', item: '/document-blueprint', place: 'a blueprint' },
];

export async function readPages(
  api: ManagementApi,
  typeIds: ReadonlySet<string>,
): Promise<StoredPage[]> {
  const pages: StoredPage[] = [];
  for (const { tree, item, place } of TREES) {
    const nodes = await api.list(`${tree}/root`, NodeSchema);
    // The loop also visits the children that it appends.
    for (const { id, hasChildren, documentType } of nodes) {
      if (hasChildren)
        nodes.push(...(await api.list(`${tree}/children?parentId=${id}`, NodeSchema)));
      if (!documentType || !typeIds.has(documentType.id)) continue;
      const page = await api.get(`${item}/${id}`, PageSchema);
      const variants = page.variants.filter(({ state }) => state !== 'NotCreated');
      const live = !place && variants.some(({ state }) => state.startsWith('Published'));
      const published = live ? (await api.get(`${item}/${id}/published`, PageSchema)).values : [];
      pages.push({ ...page, variants, published, place });
    }
  }
  return pages;
}
