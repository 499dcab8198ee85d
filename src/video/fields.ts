import { notify, type Field, type FieldOptions } from '../cms/fields/field.ts';
import { file, responsiveImage, type MediaFile } from '../cms/fields/index.ts';
import { hasAny } from '../cms/fields/required-unless.ts';
import type { Problem } from '../notices/problem.ts';
import { problems } from './video.problems.ts';

/** Every guest on the page downloads it, unasked. */
const MAX_LOOP_MB = 10;

export const isPlayable = (extension: string): boolean => /^(mp4|m4v|webm)$/.test(extension);

/** A film from the media library, in a format that every browser plays. */
export function videoFile(options: FieldOptions = {}): Field<MediaFile | undefined> {
  const picked = file(options);
  return {
    properties: picked.properties,
    read(source, alias, reading, path) {
      const video = picked.read(source, alias, reading, path);
      if (!video || isPlayable(video.extension)) return video;
      notify(reading, path, problems.notVideo({ name: `${video.name} (.${video.extension})` }));
      return undefined;
    },
  };
}

/** A silent film for `<BackgroundLoop>`. Its poster is the `responsiveImage()` of the same block. */
export function backgroundLoop(): Field<MediaFile | undefined> {
  const picked = videoFile({
    tab: 'Images',
    name: 'Background video',
    description: `An MP4 of up to ${MAX_LOOP_MB} MB, which loops without sound over the picture.`,
  });
  const poster = { image: responsiveImage() };
  return {
    properties: picked.properties,
    read(source, alias, reading, path) {
      const video = picked.read(source, alias, reading, path);
      if (!video) return undefined;
      const problem = hasAny(poster, source, reading)
        ? excessOf(video)
        : problems.loopWithoutPicture();
      if (problem) notify(reading, path, problem);
      return problem ? undefined : video;
    },
  };
}

function excessOf({ name, bytes = 0 }: MediaFile): Problem | undefined {
  const size = Math.ceil(bytes / 100_000) / 10;
  return size > MAX_LOOP_MB ? problems.loopTooLarge({ name, size, max: MAX_LOOP_MB }) : undefined;
}
