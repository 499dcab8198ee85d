import { CmsClient } from '#src/cms/client.ts';
import { CmsError } from '#src/cms/errors.ts';
import { indexTag, siteTag, TagRecorder, urlTag } from '#src/cms/tags.ts';
import { originOf, type Address, type Hosting } from '#src/sites/addresses.ts';
import { refusal } from '#workers/runtime/responses.ts';
import { etagOf, storedHeaders, unstoredHeaders } from '#workers/runtime/cache-headers.ts';
import type { Renderer } from '../renderer.ts';
import { sitemapEntries } from './sitemap-entries.ts';
import { SITEMAP_PATH, sitemapXml } from './sitemap-xml.ts';

export async function answerSitemap(
  { site, path }: Address,
  hosting: Hosting,
  renderer: Renderer,
): Promise<Response> {
  // Not the client's tags, one for each item: any change to the site drops its index tag.
  const tags = new TagRecorder();
  for (const tag of [siteTag(site.key), indexTag(site.key), urlTag(site, site.prefix + path)])
    tags.add(tag);
  const cms = new CmsClient(renderer.connection, renderer.clientOptions?.());
  try {
    const part = Number(SITEMAP_PATH.exec(path)?.[1]) || undefined;
    const base = originOf(site, hosting) + site.prefix;
    const xml = sitemapXml(await sitemapEntries(site, hosting, cms), base, part);
    const stored = storedHeaders(tags, renderer.settings.PAGE_TTL_SECONDS);
    if (!xml) return refusal(404, 'No such sitemap.', stored);
    const body = new TextEncoder().encode(xml);
    const headers = {
      'Content-Type': 'application/xml; charset=utf-8',
      ETag: await etagOf(body),
      ...stored,
    };
    return new Response(body, { headers });
  } catch (error) {
    if (!(error instanceof CmsError)) throw error;
    renderer.log('error', 'sitemap.failed', { problem: error.message });
    return refusal(503, 'The sitemap cannot be made at the moment.', unstoredHeaders(503));
  }
}
