import * as v from 'valibot';
import { MediaSchema } from '../answers.ts';
import { mediaAltOf } from '../media-alt.ts';
import { poorPicture, unservedFile } from '../media.problems.ts';
import { imageSourceOf, type ImageSource } from '../media.ts';
import { problems } from './field.problems.ts';
import {
  defineField,
  notify,
  propertiesOf,
  readFields,
  type Field,
  type FieldOptions,
} from './field.ts';
import { text, toggle } from './plain.ts';

/** Where the editor gave one source, it is both. */
export interface Picture {
  desktop: ImageSource;
  mobile: ImageSource;
  /** Empty for a decorative picture. */
  alt: string;
}

/** Umbraco gives a media item's own properties only where its picker is expanded. */
const PickedSchema = v.object({
  ...MediaSchema.entries,
  properties: v.fallback(v.optional(v.record(v.string(), v.unknown()), {}), {}),
});

function image(options: FieldOptions): Field<{ source: ImageSource; alt?: string } | undefined> {
  return defineField({
    tab: 'Images',
    ...options,
    editor: { kind: 'image' },
    schema: v.array(PickedSchema),
    empty: undefined,
    map([media], reading, path) {
      const source = media && imageSourceOf(media);
      const problem = source ? poorPicture(source) : media && unservedFile(media.url);
      if (problem) notify(reading, path, problem);
      return media && source && { source, alt: mediaAltOf(media.properties, reading.locale) };
    },
  });
}

const fields = {
  imageDesktop: image({ name: 'Picture for wide screens', description: 'Shown from 1024 px.' }),
  imageMobile: image({
    name: 'Picture for phones',
    description: 'Shown below 1024 px. Either picture alone is enough.',
  }),
  altText: text({
    tab: 'Images',
    description: 'What the picture shows. Without it, the alt text in the media library is used.',
  }),
  decorativeImage: toggle({
    tab: 'Images',
    description: 'It adds nothing to the words around it, so screen readers skip it.',
  }),
};

/** The properties `imageDesktop`, `imageMobile`, `altText` and `decorativeImage`, whatever the field is called. */
export function responsiveImage(): Field<Picture | undefined> {
  return {
    properties: () => propertiesOf(fields),
    read(source, alias, reading, path) {
      const parent = path.slice(0, -alias.length).replace(/\.$/, '');
      const { imageDesktop, imageMobile, altText, decorativeImage } = readFields(
        fields,
        source,
        reading,
        parent,
      );
      const desktop = imageDesktop ?? imageMobile;
      if (!desktop) return undefined;
      const mobile = imageMobile ?? desktop;
      const alt = decorativeImage ? '' : (altText ?? desktop.alt ?? mobile.alt);
      if (alt === undefined)
        notify(reading, parent ? `${parent}.altText` : 'altText', problems.noAltText());
      return { desktop: desktop.source, mobile: mobile.source, alt: alt ?? '' };
    },
  };
}

/** One picture under the field's own alias, such as a logo or a floor plan. A type may have several. */
export function picture(options: FieldOptions = {}): Field<Picture | undefined> {
  const single = image(options);
  return {
    properties: single.properties,
    read(...args) {
      const { source, alt = '' } = single.read(...args) ?? {};
      return source && { desktop: source, mobile: source, alt };
    },
  };
}
