import * as v from 'valibot';
import { MediaSchema } from '../../../src/cms/answers.ts';
import { CmsError } from '../../../src/cms/errors.ts';
import { mediaPath } from '../../../src/cms/media.ts';
import { readAll, workThrough, type Cms } from './cms-reader.ts';
import type { MediaFile, MediaFiles } from './entry.ts';

const LibraryItemSchema = v.object({
  ...MediaSchema.entries,
  name: v.string(),
  mediaType: v.string(),
  url: v.nullish(v.string()),
  updateDate: v.nullish(v.string()),
});

/** One request for each folder. Nothing where Umbraco's Media API is off, as it is by default. */
export async function surveyMedia(cms: Cms, before: MediaFiles): Promise<MediaFiles | undefined> {
  const files = new Map<string, MediaFile>();
  const folders = ['/'];
  try {
    await workThrough(folders, async (folder) => {
      const path = `/media?fetch=children:${folder}&sort=createDate:asc`;
      for (const { id, name, mediaType, ...file } of await readAll(
        cms,
        { path },
        LibraryItemSchema,
      )) {
        if (file.url)
          files.set(id, { id, name, path: mediaPath(file.url), stamp: JSON.stringify(file) });
        else if (/folder/i.test(mediaType) && !folders.includes(id)) folders.push(id);
      }
    });
  } catch (error) {
    if (error instanceof CmsError && error.kind === 'unauthorised') return undefined;
    throw error;
  }
  if (files.size === 0 && before.size > 1)
    throw new CmsError('invalid', 'The CMS lists no media. Nothing is taken as deleted.');
  return files;
}
