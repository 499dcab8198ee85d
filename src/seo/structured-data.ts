// JSON-LD, in the vocabulary of schema.org. A value that is undefined is left out of the JSON.
import { MODULE_TYPES } from '../content-model/module-types.ts';
import { messageOf } from '../log.ts';
import type { PageContext } from '../page/context.ts';
import type { View } from '../load/view.ts';
import type { Thing } from '../page/page-type.ts';
import type { Metadata } from './metadata.ts';
import { quietReading, shownProps } from './page-text.ts';

/** Each is the content of one script element, which no text in it can close. */
export function structuredDataOf(view: View, metadata: Metadata): string[] {
  if (!metadata.canonical) return [];
  const things = [subjectOf(view, metadata), breadcrumbList(view.page), ...modulesThings(view)];
  return merged(things.filter((thing) => thing !== undefined)).map((thing) =>
    JSON.stringify({ '@context': 'https://schema.org', ...thing }).replaceAll('<', '\\u003c'),
  );
}

/** Lists are joined. Of any other value, the first stays. */
function merged(things: Thing[]): Thing[] {
  const byId = new Map<unknown, Thing>();
  for (const thing of things) {
    const id = thing['@id'] ?? thing;
    const whole = byId.get(id) ?? {};
    byId.set(id, whole);
    for (const [name, value] of Object.entries(thing)) {
      const known = whole[name];
      whole[name] =
        Array.isArray(known) && Array.isArray(value) ? [...known, ...value] : (known ?? value);
    }
  }
  return [...byId.values()];
}

/** The head comes before the modules are read, so those that have structured data are read twice. */
function modulesThings({ page, body }: View): (Thing | undefined)[] {
  if (body.template !== 'page') return [];
  return body.fields.modules.map(({ contentType, properties }) => {
    const type = MODULE_TYPES.find(({ alias }) => alias === contentType);
    if (!type?.structuredData) return undefined;
    try {
      const props = shownProps(type.fields, properties, quietReading(page));
      return props && type.structuredData(props, page);
    } catch (error) {
      const fault = { page: page.url, module: type.alias, problem: messageOf(error) };
      page.log('error', 'structured-data.failed', fault);
      return undefined;
    }
  });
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
