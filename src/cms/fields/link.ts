import * as v from 'valibot';
import { LinkSchema, type RawLink } from '../answers.ts';
import { contentHref, mediaHref, typedHref } from '../links.ts';
import { defineField, type Field, type FieldOptions, type Reading } from './field.ts';

export interface Link {
  href: string;
  label: string;
  newTab: boolean;
}

export function links(options: FieldOptions & { max?: number } = {}): Field<Link[]> {
  return defineField({
    ...options,
    editor: { kind: 'links', max: options.max },
    schema: v.array(LinkSchema),
    empty: [],
    map: (list, reading, path) =>
      list.slice(0, options.max).flatMap((raw, index) => {
        const href = hrefOfLink(raw, reading);
        if (href)
          return { href, label: raw.title?.trim() || href, newTab: raw.target === '_blank' };
        reading.report(`${path}[${index}]`, 'leads to no page, file or safe address');
        return [];
      }),
  });
}

export function link(options: FieldOptions = {}): Field<Link | undefined> {
  const list = links({ ...options, max: 1 });
  return { properties: list.properties, read: (...args) => list.read(...args)[0] };
}

function hrefOfLink(raw: RawLink, reading: Reading): string | undefined {
  if (raw.route) {
    const destination = {
      route: raw.route,
      id: raw.destinationId,
      contentType: raw.destinationType,
    };
    return contentHref(destination, reading, { suffix: raw.queryString, culture: raw.culture });
  }
  // For the other two kinds Umbraco has already appended the query to the URL.
  return raw.linkType === 'Media' ? mediaHref(raw.url ?? '') : typedHref(raw.url ?? '');
}
