import { mediaPath } from '#src/cms/media.ts';
import { fileTag } from '#src/cms/tags.ts';
import { addressOf, defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import type { PageSources } from '../freshness/status.ts';
import type { Visit } from '../runtime/visit.ts';
import { answerPage } from '../render/answer-page.ts';
import { astroRenderer } from '../render/astro-renderer.ts';
import { freshnessOf } from '../runtime/durable-objects.ts';

/** The cache never shows a stored page's tags, so the page is made afresh, and not stored. */
export async function pageSources(
  visit: Visit,
  asked: string,
): Promise<PageSources | { error: string; status: 400 | 503 }> {
  const { hosting, env, ctx, log } = visit;
  const url = /^(\/|https?:\/\/)/i.test(asked) ? URL.parse(asked, visit.url.origin) : null;
  const address = url && addressOf(url, hosting.environment);
  if (!url || !address)
    return { error: `"${asked.slice(0, 200)}" is not a URL of these sites.`, status: 400 };
  const described = async (at: string, status: number, tags: string[]): Promise<PageSources> => ({
    url: at,
    status,
    groups: tags.filter((tag) => !/^(item|media|file):/.test(tag)),
    sources: [...(await freshnessOf(ctx).sourcesOf(tags))],
  });
  const file = mediaPath(url.pathname);
  if (file) return described(url.origin + file, 200, [fileTag(file)]);

  const { site, locale = defaultLocaleOf(site), path } = address;
  const page = urlOf(site, locale, path, hosting);
  const response = await answerPage(
    { url: new URL(page), hosting, address: { site, locale, path } },
    astroRenderer(env, ctx, log),
  );
  await response.body?.cancel();
  const tags = response.headers.get('cache-tag')?.split(',');
  if (tags) return described(page, response.status, tags);
  return { error: `${page} cannot be made just now: the CMS is not answering.`, status: 503 };
}
