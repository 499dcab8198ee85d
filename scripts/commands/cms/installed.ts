// What an Umbraco holds now. Keys that push does not know are kept, so an update loses nothing.
import * as v from 'valibot';
import { MEDIA_TYPES } from './ids.ts';
import type { ManagementApi } from './management.ts';
import { readDictionary, type DictionaryItem } from './plan-dictionary.ts';

const reference = v.object({ id: v.string() });
const optionalText = v.nullish(v.string());

const DataTypeSchema = v.object({
  id: v.string(),
  name: v.string(),
  editorAlias: v.string(),
  editorUiAlias: optionalText,
  values: v.array(v.object({ alias: v.string(), value: v.optional(v.unknown()) })),
});
export type DataType = v.InferOutput<typeof DataTypeSchema>;

const PropertyTypeSchema = v.looseObject({
  id: v.string(),
  alias: v.string(),
  name: optionalText,
  description: optionalText,
  container: v.nullish(reference),
  sortOrder: v.number(),
  dataType: reference,
  variesByCulture: v.boolean(),
  validation: v.looseObject({ mandatory: v.boolean() }),
});
export type PropertyType = v.InferOutput<typeof PropertyTypeSchema>;

export const InstalledTypeSchema = v.looseObject({
  id: v.string(),
  alias: v.string(),
  name: v.string(),
  icon: optionalText,
  description: optionalText,
  isElement: v.boolean(),
  allowedAsRoot: v.boolean(),
  variesByCulture: v.boolean(),
  properties: v.array(PropertyTypeSchema),
  containers: v.array(
    v.looseObject({ id: v.string(), name: optionalText, parent: v.nullish(reference) }),
  ),
  compositions: v.array(v.looseObject({ documentType: reference })),
  allowedDocumentTypes: v.array(v.object({ documentType: reference, sortOrder: v.number() })),
});
export type InstalledType = v.InferOutput<typeof InstalledTypeSchema>;

const MediaTypeSchema = v.looseObject({
  id: v.string(),
  alias: v.string(),
  properties: v.array(PropertyTypeSchema),
  compositions: v.array(v.looseObject({ mediaType: reference })),
});

interface InstalledMediaType {
  type: v.InferOutput<typeof MediaTypeSchema>;
  /** Of its own properties, and those of its compositions. */
  aliases: string[];
}

const WebhookSchema = v.looseObject({
  id: v.string(),
  name: optionalText,
  url: v.string(),
  enabled: v.boolean(),
  events: v.array(v.object({ alias: v.string() })),
  contentTypeKeys: v.array(v.string()),
  headers: v.record(v.string(), v.string()),
});

const ConfigurationSchema = v.object({ allowEditInvariantFromNonDefault: v.optional(v.boolean()) });

const ManifestsSchema = v.array(v.object({ id: optionalText }));

const TreeNodeSchema = v.object({
  id: v.string(),
  isFolder: v.boolean(),
  hasChildren: v.boolean(),
});
type TreeNode = v.InferOutput<typeof TreeNodeSchema>;

export interface Installed {
  cultures: string[];
  defaultCulture?: string;
  /** Whether a value that languages share can be edited in any of them. */
  editsShared?: boolean;
  /** Whether it has our NuGet package. */
  hasPackage?: boolean;
  /** The ids of the folders among data types and document types. */
  folders: string[];
  dataTypes: DataType[];
  types: InstalledType[];
  /** Those that a picture field offers. */
  mediaTypes?: InstalledMediaType[];
  webhooks: v.InferOutput<typeof WebhookSchema>[];
  /** The webhook events that this Umbraco can send. */
  events: string[];
  dictionary?: DictionaryItem[];
}

export async function readInstalled(api: ManagementApi): Promise<Installed> {
  const languages = await api.list(
    '/language',
    v.object({ isoCode: v.string(), isDefault: v.boolean() }),
  );
  const configuration = await api.get('/document/configuration', ConfigurationSchema);
  const manifests = await api.get('/manifest/manifest', ManifestsSchema);
  const events = await api.list('/webhook/events', v.object({ alias: v.string() }));
  const dataTypes = await readTree(api, 'data-type', DataTypeSchema);
  const types = await readTree(api, 'document-type', InstalledTypeSchema);
  return {
    cultures: languages.map(({ isoCode }) => isoCode),
    defaultCulture: languages.find(({ isDefault }) => isDefault)?.isoCode,
    editsShared: configuration.allowEditInvariantFromNonDefault,
    hasPackage: manifests.some(({ id }) => id === 'SavoyEdge.Umbraco'),
    folders: [...dataTypes.folders, ...types.folders],
    dataTypes: dataTypes.items,
    types: types.items,
    mediaTypes: await readMediaTypes(api, [MEDIA_TYPES.image, MEDIA_TYPES.vector]),
    webhooks: await api.list('/webhook', WebhookSchema),
    events: events.map(({ alias }) => alias),
    dictionary: await readDictionary(api),
  };
}

async function readMediaTypes(api: ManagementApi, ids: string[]): Promise<InstalledMediaType[]> {
  const found: InstalledMediaType[] = [];
  for (const id of ids) {
    const type = await api.find(`/media-type/${id}`, MediaTypeSchema);
    if (!type) continue;
    const parts = await readMediaTypes(
      api,
      type.compositions.map(({ mediaType }) => mediaType.id),
    );
    const own = type.properties.map(({ alias }) => alias);
    found.push({ type, aliases: [...own, ...parts.flatMap(({ aliases }) => aliases)] });
  }
  return found;
}

async function readTree<S extends v.GenericSchema>(
  api: ManagementApi,
  kind: string,
  schema: S,
): Promise<{ folders: string[]; items: v.InferOutput<S>[] }> {
  const nodes: TreeNode[] = await api.list(`/tree/${kind}/root`, TreeNodeSchema);
  const folders: string[] = [];
  const items: v.InferOutput<S>[] = [];
  // The loop also visits the children that it appends.
  for (const { id, isFolder, hasChildren } of nodes) {
    if (hasChildren) {
      nodes.push(...(await api.list(`/tree/${kind}/children?parentId=${id}`, TreeNodeSchema)));
    }
    if (isFolder) folders.push(id);
    else items.push(await api.get(`/${kind}/${id}`, schema));
  }
  return { folders, items };
}
