import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import * as v from 'valibot';
import { CmsError } from '#src/cms/errors.ts';
import { astroRenderer } from '#workers/render/astro-renderer.ts';
import { askedSite } from '#workers/runtime/asked-site.ts';
import { noticesOf } from '#workers/runtime/durable-objects.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { cacheAccess, operatorsOnly } from '../access.ts';
import { consolePage } from '../console-page.ts';
import { Inspector } from './inspector.ts';
import { NOTICES_PATH } from './report.ts';
import { CONSOLE_PATH, noticesView } from './views.ts';

const GuidSchema = v.pipe(v.string(), v.uuid());
const RETRY = { 'Retry-After': '30' };

export const routes = new Hono<Routes>()
  .get(NOTICES_PATH, cacheAccess, async (c) => {
    const asked = askedSite(c.env);
    if ('error' in asked) return c.json(asked, 400);
    const report = await noticesOf(c.env.ctx).report(asked.site.key);
    return Response.json(report, 'error' in report ? { status: 503, headers: RETRY } : {});
  })
  .get(`${NOTICES_PATH}/pages`, cacheAccess, (c) => {
    const asked = askedSite(c.env);
    if ('error' in asked) return c.json(asked, 400);
    const { site } = asked;
    return inspecting(c, async (inspector) =>
      c.json({ site: site.key, pages: await inspector.list(site) }),
    );
  })
  .get(`${NOTICES_PATH}/pages/:id`, cacheAccess, (c) => {
    const id = c.req.param('id');
    if (!v.is(GuidSchema, id)) return c.json({ error: 'A page is named by its GUID.' }, 400);
    const asked = askedSite(c.env);
    if ('error' in asked) return c.json(asked, 400);
    const culture = c.req.query('culture') || asked.locale.culture;
    if (!/^[a-z]{2,3}(-\w{2,8}){0,3}$/i.test(culture))
      return c.json({ error: '`culture` must be such as pt-PT.' }, 400);
    return inspecting(c, async (inspector) => {
      const found = await inspector.inspect(id, culture, asked.site);
      if (found) return c.json(found.report);
      return c.json({ error: `No page ${id} is published for guests in ${culture}.` }, 404);
    });
  })
  .get(CONSOLE_PATH, operatorsOnly, async (c) => {
    const asked = askedSite(c.env);
    if ('error' in asked)
      return consolePage('Notices', html`<p class="notice" role="alert">${asked.error}</p>`, 400);
    const report = await noticesOf(c.env.ctx).report(asked.site.key);
    return consolePage('Notices', noticesView(asked.site, report), 'error' in report ? 503 : 200);
  });

async function inspecting(
  c: Context<Routes>,
  answer: (inspector: Inspector) => Promise<Response>,
): Promise<Response> {
  const { env, ctx, log, hosting } = c.env;
  try {
    return await answer(new Inspector(astroRenderer(env, ctx, log), hosting));
  } catch (error) {
    if (!(error instanceof CmsError)) throw error;
    return c.json({ error: error.message }, 503, RETRY);
  }
}
