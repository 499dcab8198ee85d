import { CmsClient } from '../../src/cms/client.ts';
import { urlTag } from '../../src/cms/tags.ts';
import { barePage } from '../../src/page/context.ts';
import { addressOf, pathOf } from '../../src/sites/addresses.ts';
import { loadPage } from '../../src/templates/load-page.ts';
import type { PageProps } from '../cache/page-cache.ts';
import { hostingOf } from '../settings.ts';
import { BRIEF_SECONDS, etagOf, storedHeaders, unstoredHeaders } from './cache-headers.ts';
import { ACCEPTS_HEADER, acceptsHeader } from './page-query.ts';
import { render, type Renderer } from './renderer.ts';

/** A page as the cache is to store it. The host comes from the props, which are in the key. */
export async function answerPage(
  request: Request,
  props: PageProps,
  renderer: Renderer,
): Promise<Response> {
  const { settings, log } = renderer;
  const { pathname, searchParams } = new URL(request.url);
  const { hostname, port } = new URL(props.origin);
  const address = addressOf({ hostname, pathname }, settings.ENVIRONMENT);
  if (!address?.locale || address.site.key !== props.site) {
    throw new Error(`${props.origin}${pathname} is not a page of ${props.site}.`);
  }
  const { site, locale, path } = address;
  const page = barePage({ site, locale, hosting: hostingOf(settings, port) }, path, log);
  page.recaptchaSiteKey = settings.RECAPTCHA_SITE_KEY;
  const cms = new CmsClient(renderer.connection, renderer.clientOptions?.());
  cms.tags.add(urlTag(site, pathOf(site, locale, path)));

  const started = Date.now();
  const outcome = await loadPage(page, searchParams, cms);
  const timing = { 'Server-Timing': `cms;dur=${Date.now() - started}` };
  if (outcome.kind === 'redirect') {
    const headers = {
      Location: outcome.location,
      ...timing,
      ...storedHeaders(cms.tags, BRIEF_SECONDS),
    };
    return new Response(null, { status: outcome.status, headers });
  }

  const { status, degraded, body, headers } = await render(outcome, renderer);
  Object.assign(headers, timing);
  if (degraded) {
    Object.assign(headers, unstoredHeaders(status));
  } else if (status === 404) {
    // In an outage "try again" is truer than an old 404: the page may have been published since.
    Object.assign(headers, storedHeaders(cms.tags, BRIEF_SECONDS, { fallback: false }));
  } else {
    Object.assign(headers, storedHeaders(cms.tags, settings.PAGE_TTL_SECONDS), {
      ETag: await etagOf(body),
    });
  }
  const shown = outcome.view.body;
  if (shown.template === 'roomsList') headers[ACCEPTS_HEADER] = acceptsHeader(shown.list.accepts);
  return new Response(body, { status, headers });
}
