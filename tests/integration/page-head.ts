import { DomUtils, parseDocument } from 'htmlparser2';

/** What a crawler takes from a page. */
export function readPage(html: string) {
  const document = parseDocument(html);
  const all = (tag: string) => DomUtils.getElementsByTagName(tag, document);
  const links = all('link').map(({ attribs }) => attribs);
  return {
    title: DomUtils.textContent(all('title')[0]!),
    meta: Object.fromEntries(
      all('meta').map(({ attribs }) => [attribs.name ?? attribs.property, attribs.content]),
    ),
    canonical: links.find(({ rel }) => rel === 'canonical')?.href,
    alternates: Object.fromEntries(
      links.flatMap(({ hreflang, href }) => (hreflang ? [[hreflang, href]] : [])),
    ),
    things: all('script')
      .filter(({ attribs }) => attribs.type === 'application/ld+json')
      .map((script) => JSON.parse(DomUtils.textContent(script))),
    hrefs: all('a').flatMap(({ attribs }) => attribs.href ?? []),
  };
}

export function readSitemap(xml: string) {
  const urls = DomUtils.getElementsByTagName('url', parseDocument(xml, { xmlMode: true }));
  return urls.map((url) => {
    const inner = (tag: string) => DomUtils.getElementsByTagName(tag, url);
    return {
      url: DomUtils.textContent(inner('loc')),
      lastmod: DomUtils.textContent(inner('lastmod')),
      alternates: Object.fromEntries(
        inner('xhtml:link').map(({ attribs }) => [attribs.hreflang, attribs.href]),
      ),
    };
  });
}
