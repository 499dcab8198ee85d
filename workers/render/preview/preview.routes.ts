// A draft is rendered here in the gateway, so it never passes through the cache.
import { Hono } from 'hono';
import { ItemSchema } from '#src/cms/answers.ts';
import { CMS_DEADLINE_MS, CmsClient } from '#src/cms/client.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { CmsError } from '#src/cms/errors.ts';
import { placeOf } from '#src/cms/routes.ts';
import { barePage } from '#src/page/context.ts';
import { originOf } from '#src/sites/addresses.ts';
import { redirect, refusal } from '#workers/runtime/responses.ts';
import type { Routes, Visit } from '#workers/runtime/visit.ts';
import { astroRenderer } from '../astro-renderer.ts';
import { loadInspected } from '../inspect/load-inspected.ts';
import { renderUnstored } from '../renderer.ts';
import { editUrlOf } from './edit-url.ts';
import { draftOf, type Draft } from './preview-link.ts';

export const routes = new Hono<Routes>().get('/api/preview', async (c) => {
  const response = await preview(c.env, c.req.query('token') ?? '');
  response.headers.set('Cache-Control', 'private, no-store');
  response.headers.set('X-Robots-Tag', 'noindex, nofollow');
  // The token is in the address.
  response.headers.set('Referrer-Policy', 'no-referrer');
  return response;
});

async function preview(visit: Visit, token: string): Promise<Response> {
  const { PREVIEW_SECRET } = visit.settings;
  const draft = PREVIEW_SECRET && (await draftOf(token, PREVIEW_SECRET));
  if (!draft)
    return refusal(
      401,
      'This preview link is not valid, or has expired. Ask the CMS for a new one.',
    );
  try {
    return await showDraft(visit, draft);
  } catch (error) {
    if (!(error instanceof CmsError)) throw error;
    visit.log('error', 'preview.failed', { problem: error.message });
    return refusal(503, `The draft could not be read. ${error.message}`, { 'Retry-After': '30' });
  }
}

async function showDraft(visit: Visit, { id, culture }: Draft): Promise<Response> {
  const { settings, hosting, url, log } = visit;
  const renderer = astroRenderer(visit.env, visit.ctx, log);
  const request = { path: `/content/item/${encodeURIComponent(id)}`, culture, preview: true };
  const answer = await askDelivery(
    renderer.connection,
    request,
    ItemSchema,
    AbortSignal.timeout(CMS_DEADLINE_MS),
  );
  const item = answer.kind === 'found' && answer.value;
  const place = item && placeOf(item, culture);
  if (!item || !place)
    return refusal(404, `No hotel has a page ${id} in ${culture}, or it is behind Public Access.`);
  const origin = originOf(place.site, hosting);
  if (origin !== url.origin) return redirect(302, origin + url.pathname + url.search);

  const page = barePage({ site: place.site, locale: place.locale, hosting }, place.path, log);
  page.preview = { editUrl: editUrlOf(settings, id, culture) };
  page.notices = [];
  const cms = new CmsClient(renderer.connection, { preview: true });
  const { shown } = await loadInspected(page, item, cms);
  return renderUnstored(shown, renderer);
}
