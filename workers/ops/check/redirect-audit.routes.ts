import { Hono } from 'hono';
import { CmsClient } from '#src/cms/client.ts';
import { CmsError } from '#src/cms/errors.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import { unknownSite } from '#workers/runtime/asked-site.ts';
import { cmsConnectionOf } from '#workers/runtime/settings.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { cacheAccess } from '../access.ts';
import { auditRedirects } from './audit-redirects.ts';
import { REDIRECT_AUDIT_PATH } from './redirect-audit.ts';

export const routes = new Hono<Routes>().get(
  `${REDIRECT_AUDIT_PATH}/:key`,
  cacheAccess,
  async (c) => {
    const { settings, hosting } = c.env;
    const site = siteByKey(c.req.param('key'));
    if (!site) return c.json(unknownSite(c.req.param('key')), 404);
    try {
      return c.json(await auditRedirects(site, hosting, new CmsClient(cmsConnectionOf(settings))));
    } catch (error) {
      if (!(error instanceof CmsError)) throw error;
      return c.json({ error: `The CMS could not be read: ${error.message}` }, 503);
    }
  },
);
