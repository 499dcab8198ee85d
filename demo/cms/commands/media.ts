import { randomUUID } from 'node:crypto';
import type { Drawing } from '#demo/content/model.ts';
import { mediaUrl, uploadedFile } from '../store/media-library.ts';
import type { Store } from '../store/store.ts';
import type { Events } from './events.ts';
import { mediaNamed } from './lookups.ts';
import {
  CommandError,
  IdSchema,
  MediaSchema,
  parseCommand,
  type IdCommand,
  type MediaCommand,
} from './schemas.ts';

const FIRST_DRAWING: Drawing = { scene: 'sea', site: 'savoy-signature', seed: 0, crop: 'desktop' };

/** Adds a file, replaces one in its folder, or sets only its properties. No page's `updateDate` changes. */
export async function saveMedia(
  input: MediaCommand,
  store: Store,
  events: Events,
): Promise<{ id: string; url: string }> {
  const { id, name, base64, seed, properties, ...command } = parseCommand(MediaSchema, input);
  const old = id === undefined ? undefined : mediaNamed(id, store);
  if (base64 !== undefined && seed !== undefined) {
    throw new CommandError('Give "base64" to upload a file or "seed" to draw one, not both.');
  }
  const fileName = command.fileName ?? old?.fileName ?? 'picture.jpg';
  const keepsFile = old && properties && base64 === undefined && seed === undefined;
  if (!keepsFile && base64 === undefined && !/\.jpe?g$/.test(fileName)) {
    throw new CommandError(`A drawn picture is a JPEG, so "${fileName}" needs "base64".`);
  }
  const drawing = old?.file.drawing ?? FIRST_DRAWING;
  const file = keepsFile
    ? old.file
    : base64 === undefined
      ? store.media.drawnFile({ ...drawing, seed: seed ?? drawing.seed + 1 })
      : await uploadedFile(fileName, Buffer.from(base64, 'base64'));
  const updateDate = store.stamp();
  const item = {
    id: old?.id ?? randomUUID(),
    name: name ?? old?.name ?? fileName.replace(/\.\w+$/, ''),
    fileName,
    focalPoint: old?.focalPoint ?? null,
    createDate: old?.createDate ?? updateDate,
    updateDate,
    file,
    properties: { ...old?.properties, ...properties },
  };
  store.media.items.set(item.id, item);
  store.changed();
  events.mediaSaved(item);
  return { id: item.id, url: mediaUrl(item) };
}

export function deleteMedia(input: IdCommand, store: Store, events: Events): IdCommand {
  const { id } = mediaNamed(parseCommand(IdSchema, input).id, store);
  store.media.items.delete(id);
  store.changed();
  events.gone('MediaDelete', id);
  return { id };
}
