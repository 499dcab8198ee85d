// A draft is rendered here in the gateway, so it never passes through the cache.
import { Hono } from 'hono';
import { CmsClient } from '#src/cms/client.ts';
import { CmsError } from '#src/cms/errors.ts';
import { originOf } from '#src/sites/addresses.ts';
import { redirect, refusal } from '#workers/runtime/responses.ts';
import type { Routes, Visit } from '#workers/runtime/visit.ts';
import { astroRenderer } from '../astro-renderer.ts';
import { renderUnstored } from '../renderer.ts';
import { findDraft, loadDraft } from './draft.ts';
import { allowFraming, backofficeOrigins } from './framing.ts';
import { draftOf } from './preview-link.ts';
import { renderUnsaved } from './render-unsaved.ts';

export const routes = new Hono<Routes>()
  .use('/api/preview', async (c, next) => {
    await next();
    c.header('Cache-Control', 'private, no-store');
    c.header('X-Robots-Tag', 'noindex, nofollow');
    // The token is in the address.
    c.header('Referrer-Policy', 'no-referrer');
  })
  .get('/api/preview', async (c) => {
    const { token = '', frame } = c.req.query();
    if (frame !== undefined && !backofficeOrigins(c.env.settings).includes(frame))
      return refusal(403, 'Only the backoffice at UMBRACO_BACKOFFICE_URL may frame a preview.');
    const response = await showDraft(c.env, token, frame !== undefined).catch((error: unknown) =>
      refusal(503, outageOf(error, c.env), { 'Retry-After': '30' }),
    );
    if (frame) allowFraming(response, frame);
    return response;
  })
  .post('/api/preview', async (c) => {
    const { PREVIEW_SECRET: secret } = c.env.settings;
    const token = c.req.header('Authorization')?.replace(/^Bearer /i, '') ?? '';
    const draft = secret && (await draftOf(token, secret, 'unsaved'));
    if (!secret || !draft)
      return c.json({ error: 'The token is not valid. Both sides need one PREVIEW_SECRET.' }, 401);
    return renderUnsaved(c.env, draft, secret).catch((error: unknown) =>
      c.json({ error: outageOf(error, c.env) }, 503),
    );
  });

async function showDraft(visit: Visit, token: string, framed: boolean): Promise<Response> {
  const { settings, hosting, url, log } = visit;
  const draft = settings.PREVIEW_SECRET && (await draftOf(token, settings.PREVIEW_SECRET));
  if (!draft)
    return refusal(
      401,
      'This preview link is not valid, or has expired. Ask the CMS for a new one.',
    );
  const found = await findDraft(visit, draft);
  if (!found)
    return refusal(
      404,
      `No hotel has a page ${draft.id} in ${draft.culture}, or it is behind Public Access.`,
    );
  const origin = originOf(found.place.site, hosting);
  if (origin !== url.origin) return redirect(302, origin + url.pathname + url.search);

  const renderer = astroRenderer(visit.env, visit.ctx, log);
  const cms = new CmsClient(renderer.connection, { preview: true });
  const shown = await loadDraft(visit, found, cms, framed);
  // The page view fills its frame itself, also where the saved draft makes no page.
  return renderUnstored(framed && !shown.degraded ? { ...shown, status: 200 } : shown, renderer);
}

function outageOf(error: unknown, { log }: Visit): string {
  if (!(error instanceof CmsError)) throw error;
  log('error', 'preview.failed', { problem: error.message });
  return `The draft could not be read. ${error.message}`;
}
