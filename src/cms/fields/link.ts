import * as v from 'valibot';
import type { Problem } from '#src/notices/problem.ts';
import { LinkSchema, type RawLink } from '../answers.ts';
import { problems } from '../link.problems.ts';
import { contentHref, mediaHref, typedHref } from '../links.ts';
import { unservedFile } from '../media.problems.ts';
import { defineField, firstOf, type Field, type FieldOptions, type Reading } from './field.ts';

export interface Link {
  href: string;
  label: string;
  newTab: boolean;
}

const UNUSABLE = 'leads to no page, file or safe address';

export function links(options: FieldOptions & { max?: number } = {}): Field<Link[]> {
  return defineField({
    ...options,
    editor: { kind: 'links', max: options.max },
    schema: v.array(LinkSchema),
    empty: [],
    map: (list, reading, path) =>
      firstOf(list, options.max, reading, path).flatMap((raw, index) => {
        const title = raw.title?.trim();
        const href = hrefOfLink(raw, reading, (problem) => {
          const logged = problem.severity === 'error' ? UNUSABLE : problem.message.en;
          reading.report(`${path}[${index}]`, logged, { problem });
        });
        if (!href) return [];
        const label = title || href.replace(/^(mailto|tel):/, '');
        return { href, label, newTab: raw.target === '_blank' };
      }),
  });
}

export function link(options: FieldOptions = {}): Field<Link | undefined> {
  const list = links({ ...options, max: 1 });
  return { properties: list.properties, read: (...args) => list.read(...args)[0] };
}

function hrefOfLink(
  raw: RawLink,
  reading: Reading,
  notify: (problem: Problem) => void,
): string | undefined {
  // For files and typed addresses, Umbraco has already appended the query to the URL.
  const { route, destinationId: id, destinationType: contentType, queryString, culture } = raw;
  const url = raw.url ?? '';
  const words = raw.title ?? url;
  if (!route && raw.linkType !== 'Media') return typedHref(url, { words, notify });
  const href = route
    ? contentHref({ route, id, contentType }, reading, { suffix: queryString, culture })
    : mediaHref(url);
  if (!href) notify(route ? problems.noTarget({ words }) : unservedFile(url));
  return href;
}
