// Loads the demo's content into an Umbraco that has been pushed to. It never overwrites an item.
import * as v from 'valibot';
import { demoContent } from '#demo/content/index.ts';
import type { DemoDocument, DemoFile, DemoMedia, Drawing } from '#demo/content/model.ts';
import { drawPicture } from '#demo/pictures/index.ts';
import { messageOf } from '#src/log.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import {
  createDocument,
  publishDocument,
  StoredDocumentSchema,
  uploadPicture,
} from './content-writer.ts';
import { assignHostnames } from './hostnames.ts';
import { idOf, MEDIA_TYPES } from './ids.ts';
import { readInstalled } from './installed.ts';
import type { ManagementApi } from './management.ts';
import { planPush } from './push.ts';
import { ValueWriter } from './values.ts';

export type Progress = (step: string, done: number, total: number) => void;

export interface Seeding {
  /** Goes on although Umbraco holds content. */
  resume?: boolean;
  /** The local sites' port, for the roots' hostnames. */
  port?: number;
  progress?: Progress;
  draw?: (drawing: Drawing) => Promise<Uint8Array>;
}

const AnySchema = v.object({});

/** Answers how many items it added. */
export async function seed(
  api: ManagementApi,
  { resume, port = 4321, progress, draw = drawPicture }: Seeding,
): Promise<{ pictures: number; pages: number }> {
  if (!resume && (await api.list('/tree/document/root', AnySchema)).length > 0) {
    throw new Error(
      'This Umbraco already holds content, and the demo would be published among it. ' +
        'To add the missing demo items all the same, pass --resume.',
    );
  }
  const model = await loadContentModel();
  const content = demoContent();
  const installed = await readInstalled(api);
  if (planPush(model, installed).changes.length > 0) {
    throw new Error('Umbraco is behind the declarations. Run `savoy-edge cms push` first.');
  }
  const writer = new ValueWriter(model, installed.types);

  async function each<Item>(
    step: string,
    items: Item[],
    nameOf: (item: Item) => string,
    action: (item: Item, index: number) => Promise<void>,
  ): Promise<void> {
    for (const [index, item] of items.entries()) {
      await action(item, index).catch((error: unknown) => {
        const reason = messageOf(error);
        const advice = 'Go on with `savoy-edge cms seed --resume`.';
        throw new Error(`${step} stopped at "${nameOf(item)}". ${reason}\n${advice}`, {
          cause: error,
        });
      });
      progress?.(step, index + 1, items.length);
    }
  }

  const pictures: (DemoMedia | DemoFile)[] = [];
  for (const media of [...content.media, ...content.files]) {
    if (!resume || !(await api.find(`/media/${media.id}`, AnySchema))) pictures.push(media);
  }
  for (const site of new Set(pictures.map(folderOf))) {
    await ensureFolder(api, site);
  }
  // Umbraco on SQLite takes one write at a time, but the next picture can be drawn meanwhile.
  const bytesOf = async (media: DemoMedia | DemoFile): Promise<Uint8Array> =>
    'drawing' in media ? draw(media.drawing) : Buffer.from(media.base64, 'base64');
  let drawn: Promise<Uint8Array> | undefined;
  await each('Uploading pictures', pictures, nameOfMedia, async (media, index) => {
    const file = drawn ?? bytesOf(media);
    const next = pictures[index + 1];
    drawn = next && bytesOf(next);
    const body = await uploadPicture(api, media, await file);
    const place = { id: media.id, parent: { id: idOf('media-folder', folderOf(media)) } };
    await api.write({ method: 'POST', path: '/media', body: { ...body, ...place } });
  });

  // Pages link to later ones, so all are saved before any is validated and published.
  const drafts: DemoDocument[] = [];
  await each('Saving pages', content.documents, nameOfDocument, async (document) => {
    const stored = resume && (await api.find(`/document/${document.id}`, StoredDocumentSchema));
    if (!stored) await createDocument(api, writer, document);
    else if (stored.isTrashed || stored.variants.some(({ state }) => state !== 'Draft')) return;
    drafts.push(document);
  });
  await assignHostnames(api, { environment: 'local', port: String(port) });
  await each('Publishing pages', drafts, nameOfDocument, ({ id, cultures }) =>
    publishDocument(api, id, Object.keys(cultures)),
  );
  return { pictures: pictures.length, pages: drafts.length };
}

async function ensureFolder(api: ManagementApi, name: string): Promise<void> {
  const id = idOf('media-folder', name);
  if (await api.find(`/media/${id}`, AnySchema)) return;
  const body = { id, mediaType: { id: MEDIA_TYPES.folder }, variants: [{ name }], values: [] };
  await api.write({ method: 'POST', path: '/media', body });
}

function folderOf(media: DemoMedia | DemoFile): string {
  return 'drawing' in media ? media.drawing.site : media.site;
}

function nameOfMedia({ name }: DemoMedia | DemoFile): string {
  return name;
}

function nameOfDocument({ id, cultures }: DemoDocument): string {
  return `${Object.values(cultures)[0]?.name} (${id})`;
}

/** One line that counts up on a terminal; a line for each quarter in a log. */
export const printProgress: Progress = (step, done, total) => {
  const line = `${step}: ${done} of ${total}`;
  const quarter = (count: number): number => Math.floor((4 * count) / total);
  if (process.stdout.isTTY) process.stdout.write(`\r${line}${done === total ? '\n' : ''}`);
  else if (quarter(done) > quarter(done - 1)) console.log(line);
};
