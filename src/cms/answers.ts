// The shapes of Umbraco's Delivery API v2. Unknown keys are dropped, and versions 13 to 18 fit.
import * as v from 'valibot';

const optionalText = v.nullish(v.string());
const id = v.pipe(v.string(), v.toLowerCase());

/** Property values stay raw until a field reads them, so one bad value cannot fail a page. */
export type Properties = Readonly<Record<string, unknown>>;
const PropertiesSchema = v.custom<Properties>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'Expected an object of properties',
);

export const RouteSchema = v.object({
  path: v.string(),
  queryString: optionalText,
  startItem: v.object({ id, path: v.string() }),
});
export type Route = v.InferOutput<typeof RouteSchema>;

export const ItemSchema = v.object({
  id,
  contentType: v.string(),
  name: v.string(),
  createDate: v.string(),
  updateDate: v.string(),
  route: RouteSchema,
  properties: PropertiesSchema,
  /** Picked items have none. The keys' case differs between versions. */
  cultures: v.nullish(v.record(v.string(), RouteSchema), {}),
});
export type Item = v.InferOutput<typeof ItemSchema>;

export const ItemListSchema = v.object({ total: v.number(), items: v.array(ItemSchema) });
export type ItemList = v.InferOutput<typeof ItemListSchema>;

export const ElementSchema = v.object({
  id: v.optional(id, ''),
  contentType: v.optional(v.string(), ''),
  properties: PropertiesSchema,
});
export type Element = v.InferOutput<typeof ElementSchema>;

export const BlockSchema = v.object({ content: ElementSchema });

/** A Block List or a Single Block, as a list of blocks that are each parsed on their own. */
export const BlockListSchema = v.union(
  [
    v.pipe(
      v.object({ items: v.array(v.unknown()) }),
      v.transform(({ items }) => items),
    ),
    v.pipe(
      BlockSchema,
      v.transform((block): unknown[] => [block]),
    ),
  ],
  'Expected a block list',
);

export const MediaSchema = v.object({
  id,
  url: v.string(),
  width: v.nullish(v.number()),
  height: v.nullish(v.number()),
  bytes: v.nullish(v.number()),
  focalPoint: v.nullish(v.object({ left: v.number(), top: v.number() })),
});
export type Media = v.InferOutput<typeof MediaSchema>;

export const LinkSchema = v.object({
  linkType: v.string(),
  title: optionalText,
  target: optionalText,
  url: optionalText,
  queryString: optionalText,
  destinationId: v.nullish(id),
  destinationType: optionalText,
  culture: optionalText,
  route: v.nullish(RouteSchema),
});
export type RawLink = v.InferOutput<typeof LinkSchema>;
