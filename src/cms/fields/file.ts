import * as v from 'valibot';
import { MediaSchema } from '../answers.ts';
import { imageSourceOf, imageUrl } from '../media.ts';
import { defineField, type Field, type FieldOptions } from './field.ts';

export interface MediaFile {
  href: string;
  /** Its name in the media library. */
  name: string;
  /** In lower case, without the dot. */
  extension: string;
  bytes: number | undefined;
}

const FileSchema = v.object({ ...MediaSchema.entries, name: v.nullish(v.string(), '') });

/** One file from the media library, such as a PDF or a film. */
export function file(options: FieldOptions = {}): Field<MediaFile | undefined> {
  return defineField({
    ...options,
    editor: { kind: 'file' },
    schema: v.array(FileSchema),
    empty: undefined,
    map([media], reading, path) {
      const source = media && imageSourceOf(media);
      if (media && !source) reading.report(path, 'is not a file under /media/');
      if (!media || !source) return undefined;
      const extension = /\.(\w+)$/.exec(source.path)?.[1]?.toLowerCase() ?? '';
      return {
        href: imageUrl(source),
        name: media.name,
        extension,
        bytes: media.bytes || undefined,
      };
    },
  });
}
