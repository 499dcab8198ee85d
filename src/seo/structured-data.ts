// JSON-LD, in the vocabulary of schema.org. A value that is undefined is left out of the JSON.
import type { PageContext } from '../page/context.ts';
import type { View } from '../load/view.ts';
import type { Thing } from '../page/page-type.ts';
import type { Metadata } from './metadata.ts';

/** Each is the content of one script element, which no text in it can close. */
export function structuredDataOf(view: View, metadata: Metadata): string[] {
  if (!metadata.canonical) return [];
  return [subjectOf(view, metadata), breadcrumbList(view.page)].flatMap((thing) =>
    thing
      ? JSON.stringify({ '@context': 'https://schema.org', ...thing }).replaceAll('<', '\\u003c')
      : [],
  );
}

function subjectOf({ page, body }: View, { description, image }: Metadata): Thing | undefined {
  if (body.template !== 'page') return undefined;
  const { type, name, fields, list } = body;
  const shareImage = image?.url;
  const about = { name, url: page.url, description, image: fields.image && shareImage };
  return type.structuredData?.({ page, fields, list, about, shareImage });
}

function breadcrumbList({ breadcrumbs, url }: PageContext): Thing | undefined {
  if (breadcrumbs.length < 2) return undefined;
  return {
    '@type': 'BreadcrumbList',
    itemListElement: breadcrumbs.map(({ name, href }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name,
      item: new URL(href, url).href,
    })),
  };
}
