// What an editor does to pages and pictures, through the Management API.
import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import type { DemoDocument, DemoMedia } from '#demo/content/model.ts';
import { MEDIA_TYPES } from './ids.ts';
import type { ManagementApi } from './management.ts';
import type { ValueWriter } from './values.ts';

export const StoredDocumentSchema = v.object({
  isTrashed: v.boolean(),
  documentType: v.object({ id: v.string() }),
  values: v.array(v.looseObject({ alias: v.string(), culture: v.nullish(v.string()) })),
  variants: v.array(
    v.object({ culture: v.nullish(v.string()), name: v.string(), state: v.string() }),
  ),
});

/** Saves a draft. */
export function createDocument(
  api: ManagementApi,
  writer: ValueWriter,
  { id, parentId, contentType, cultures }: DemoDocument,
): Promise<void> {
  const variants = Object.entries(cultures);
  const values = variants.flatMap(([culture, { properties }]) =>
    writer.values(contentType, properties, culture),
  );
  const body = {
    id,
    parent: parentId && { id: parentId },
    documentType: { id: writer.typeId(contentType) },
    template: null,
    variants: variants.map(([culture, { name }]) => ({ culture, name })),
    // Each language gives a shared value again.
    values: [...new Map(values.map((each) => [`${each.alias} ${each.culture}`, each])).values()],
  };
  return api.write({ method: 'POST', path: '/document', body });
}

export function publishDocument(api: ManagementApi, id: string, cultures: string[]): Promise<void> {
  const body = { publishSchedules: cultures.map((culture) => ({ culture })) };
  return api.write({ method: 'PUT', path: `/document/${id}/publish`, body });
}

/** Uploads the file, and gives the body that saves a media item with it. */
export async function uploadPicture(
  api: ManagementApi,
  { name, fileName, focalPoint }: Pick<DemoMedia, 'name' | 'fileName'> & Partial<DemoMedia>,
  file: Uint8Array,
): Promise<object> {
  const temporaryFileId = randomUUID();
  const form = new FormData();
  form.set('Id', temporaryFileId);
  form.set('File', new Blob([new Uint8Array(file)]), fileName);
  await api.write({ method: 'POST', path: '/temporary-file', body: form });
  const kind = kindOf(fileName);
  const value = { temporaryFileId, ...(kind === 'image' && { focalPoint, crops: [] }) };
  return {
    mediaType: { id: MEDIA_TYPES[kind] },
    variants: [{ name }],
    values: [{ alias: 'umbracoFile', value }],
  };
}

function kindOf(fileName: string): keyof typeof MEDIA_TYPES {
  if (/\.(jpe?g|png|webp|gif)$/i.test(fileName)) return 'image';
  if (/\.(mp4|webm)$/i.test(fileName)) return 'video';
  return /\.svg$/i.test(fileName) ? 'vector' : 'file';
}
