import * as v from 'valibot';
import { MediaSchema } from '#src/cms/answers.ts';
import { CmsError } from '#src/cms/errors.ts';
import { mediaPath } from '#src/cms/media.ts';
import { inParallel } from '#src/in-parallel.ts';
import { AT_ONCE, batchesOf, OUTLINES, read, readAll, type Cms } from './cms-reader.ts';
import type { MediaFile, MediaFiles } from './entry.ts';

const LibraryItemSchema = v.object({
  ...MediaSchema.entries,
  name: v.string(),
  mediaType: v.string(),
  url: v.nullish(v.string()),
  updateDate: v.nullish(v.string()),
});

type LibraryItem = v.InferOutput<typeof LibraryItemSchema>;

/** One request for each folder. Nothing where Umbraco's Media API is off, as it is by default. */
export async function surveyMedia(cms: Cms, before: MediaFiles): Promise<MediaFiles | undefined> {
  const files = new Map<string, MediaFile>();
  const folders = ['/'];
  const note = ({ id, name, mediaType, ...file }: LibraryItem): void => {
    if (file.url)
      files.set(id, { id, name, path: mediaPath(file.url), stamp: JSON.stringify(file) });
    else if (/folder/i.test(mediaType) && !folders.includes(id)) folders.push(id);
  };
  try {
    await inParallel(folders, AT_ONCE, async (folder) => {
      const path = `/media?fetch=children:${folder}&sort=createDate:asc`;
      (await readAll(cms, { path }, LibraryItemSchema)).forEach(note);
    });
    // As with pages, only a read by id can say that a file is gone.
    const unlisted = [...before.keys()].filter((id) => !files.has(id));
    await inParallel(batchesOf(unlisted), AT_ONCE, async (ids) => {
      const path = `/media/items?${ids.map((id) => `id=${id}`).join('&')}&${OUTLINES}`;
      (await read(cms, { path }, v.array(LibraryItemSchema))).forEach(note);
    });
  } catch (error) {
    if (error instanceof CmsError && error.kind === 'unauthorised') return undefined;
    throw error;
  }
  return files;
}
