import { CmsClient } from '#src/cms/client.ts';
import { urlTag } from '#src/cms/tags.ts';
import { barePage, type PageContext } from '#src/page/context.ts';
import { localeByCode, pathOf } from '#src/sites/addresses.ts';
import { loadPage, type Shown } from '#src/load/load-page.ts';
import { withEditorRules } from './editor-rules.ts';
import { RULES_OFF } from './query-rules.ts';
import { answerSitemap } from './sitemap/answer-sitemap.ts';
import { SITEMAP_PATH } from './sitemap/sitemap-xml.ts';
import {
  BRIEF_SECONDS,
  etagOf,
  REDIRECT_SECONDS,
  storedHeaders,
  unstoredHeaders,
} from '../runtime/cache-headers.ts';
import { answerShell, SHELL_PATH } from './cached-shell.ts';
import { ACCEPTS_HEADER, acceptsHeader } from './page-query.ts';
import { renderFeed } from './render-feed.ts';
import { render, type Renderer } from './renderer.ts';
import type { PageTarget } from './target.ts';
import { withTranslations } from './translations.ts';

/** What the cache is to store for an address of a site. */
export async function answerPage(
  { url, hosting, address }: PageTarget,
  renderer: Renderer,
): Promise<Response> {
  const { settings, log } = renderer;
  const { site, locale, path } = address;
  if (!locale && SITEMAP_PATH.test(path)) return answerSitemap(address, hosting, renderer);
  const language =
    locale ?? (path === SHELL_PATH && localeByCode(site, url.searchParams.get('locale')));
  if (!language) throw new Error(`${url.pathname} is not a page of ${site.key}.`);
  const page = barePage({ site, locale: language, hosting }, path, log);
  page.recaptchaSiteKey = settings.RECAPTCHA_SITE_KEY;
  return locale ? answerContent(page, url.search, renderer) : answerShell(page, renderer);
}

async function answerContent(
  page: PageContext,
  search: string,
  renderer: Renderer,
): Promise<Response> {
  const { site, locale, path } = page;
  const cms = new CmsClient(renderer.connection, renderer.clientOptions?.());
  cms.tags.add(urlTag(site, pathOf(site, locale, path)));

  const started = Date.now();
  const query = new URLSearchParams(search.replace(RULES_OFF, ''));
  const loading = loadPage(page, query, cms);
  const loaded = await withTranslations(loading, page, cms);
  const { outcome, headers } = search.includes(RULES_OFF)
    ? { outcome: loaded, headers: {} }
    : await withEditorRules(loaded, page, cms);
  const extra = { ...headers, 'Server-Timing': `cms;dur=${Date.now() - started}` };
  if (outcome.kind === 'view') return answerView(outcome, query, extra, cms, renderer);
  return new Response(null, {
    status: outcome.status,
    headers: { Location: outcome.location, ...extra, ...storedHeaders(cms.tags, REDIRECT_SECONDS) },
  });
}

async function answerView(
  shown: Shown,
  query: URLSearchParams,
  extra: Record<string, string>,
  { tags }: CmsClient,
  renderer: Renderer,
): Promise<Response> {
  const { status, degraded, body, headers } =
    renderFeed(shown, query) ?? (await render(shown, renderer));
  Object.assign(headers, extra);
  if (degraded) {
    Object.assign(headers, unstoredHeaders(status));
  } else if (status === 404) {
    // In an outage "try again" is truer than an old 404: the page may have been published since.
    Object.assign(headers, storedHeaders(tags, BRIEF_SECONDS, { fallback: false }));
  } else {
    Object.assign(headers, storedHeaders(tags, renderer.settings.PAGE_TTL_SECONDS), {
      ETag: await etagOf(body),
    });
  }
  const { body: content } = shown.view;
  if (content.template === 'page' && content.list)
    headers[ACCEPTS_HEADER] = acceptsHeader(content.list.accepts);
  return new Response(body, { status, headers });
}
