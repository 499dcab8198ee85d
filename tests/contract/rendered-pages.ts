// Pages as two stacks can be compared: without their ports, or each file's folder and version.
import { DomUtils, parseDocument } from 'htmlparser2';
import type { Stack } from '#scripts/stack.ts';
import { CmsClient, NO_PROPERTIES } from '#src/cms/client.ts';
import { placeOf } from '#src/cms/routes.ts';
import { urlOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { readPage } from '../integration/page-head.ts';

type Place = NonNullable<ReturnType<typeof placeOf>>;

export async function demoPages({ demo }: Stack): Promise<Place[]> {
  const places: Place[] = [];
  for (const { root, locales } of SITES) {
    for (const { culture } of locales) {
      const client = new CmsClient({ url: demo!.url });
      const items = await client.queryAll({ root, culture }, { fields: NO_PROPERTIES });
      places.push(...items.map((item) => placeOf(item, culture)!));
    }
  }
  return places;
}

export async function whatGuestsSee(stack: Stack, { site, locale, path }: Place) {
  const url = urlOf(site, locale, path, { environment: 'local', port: String(stack.port) });
  const response = await stack.fetch(url);
  const portable = (text: string) =>
    text
      .replaceAll(`localhost:${stack.port}`, 'localhost')
      .replace(/\/media\/\w+\//g, '/media/')
      .replace(/(?<=[&;?]v=)\w+/g, '');
  const html = portable(await response.text());
  const document = parseDocument(html);
  const { title, meta, alternates, hrefs } = readPage(html);
  const unseen = ({ name }) => name === 'script' || name === 'style';
  DomUtils.findAll(unseen, document.children).forEach(DomUtils.removeElement);
  return {
    url: portable(url),
    status: response.status,
    title,
    description: meta.description,
    alternates,
    hrefs,
    lines: DomUtils.getElementsByTagType('text', document)
      .map((node) => DomUtils.textContent(node).trim())
      .filter(Boolean),
    pictures: DomUtils.getElementsByTagName('img', document).map(
      ({ attribs: { src, alt, width, height, style } }) => ({
        src,
        alt,
        width,
        height,
        style,
      }),
    ),
  };
}
