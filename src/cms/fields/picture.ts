import * as v from 'valibot';
import { MediaSchema } from '../answers.ts';
import { poorPicture, unservedFile } from '../media.problems.ts';
import { imageSourceOf, type ImageSource } from '../media.ts';
import {
  defineField,
  notify,
  propertiesOf,
  readFields,
  type Field,
  type FieldOptions,
} from './field.ts';
import { text } from './plain.ts';

/** Where the editor gave one source, it is both. */
export interface Picture {
  desktop: ImageSource;
  mobile: ImageSource;
  /** Empty for a decorative picture. */
  alt: string;
}

function image(options: FieldOptions): Field<ImageSource | undefined> {
  return defineField({
    tab: 'Images',
    ...options,
    editor: { kind: 'image' },
    schema: v.array(MediaSchema),
    empty: undefined,
    map([media], reading, path) {
      const source = media && imageSourceOf(media);
      const problem = source ? poorPicture(source) : media && unservedFile(media.url);
      if (problem) notify(reading, path, problem);
      return source;
    },
  });
}

const fields = {
  imageDesktop: image({ description: 'Shown from 1024 px.' }),
  imageMobile: image({ description: 'Shown below 1024 px. Either picture alone is enough.' }),
  altText: text({ tab: 'Images', description: 'Leave empty for a decorative picture.' }),
};

/** The properties `imageDesktop`, `imageMobile` and `altText`, whatever the field is called. */
export function responsiveImage(): Field<Picture | undefined> {
  return {
    properties: () => propertiesOf(fields),
    read(source, alias, reading, path) {
      const parent = path.slice(0, -alias.length).replace(/\.$/, '');
      const { imageDesktop, imageMobile, altText } = readFields(fields, source, reading, parent);
      const desktop = imageDesktop ?? imageMobile;
      return desktop && { desktop, mobile: imageMobile ?? desktop, alt: altText ?? '' };
    },
  };
}

/** One picture under the field's own alias, such as a logo or a floor plan. A type may have several. */
export function picture(options: FieldOptions = {}): Field<Picture | undefined> {
  const single = image(options);
  return {
    properties: single.properties,
    read(...args) {
      const source = single.read(...args);
      return source && { desktop: source, mobile: source, alt: '' };
    },
  };
}
