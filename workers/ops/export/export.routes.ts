import { Hono } from 'hono';
import { CmsClient } from '#src/cms/client.ts';
import { readRules } from '#src/redirects/editor-redirects.ts';
import { isWithin, pathOf, siteByKey } from '#src/sites/addresses.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { operatorsOnly } from '../access.ts';
import { cmsConnectionOf } from '#workers/runtime/settings.ts';
import { REDIRECT_LIST_PATH } from './redirect-list.ts';

// No page links to an old address, so a crawl cannot find them.
export const routes = new Hono<Routes>().get(
  `${REDIRECT_LIST_PATH}/:key`,
  operatorsOnly,
  async (c) => {
    const { settings, hosting } = c.env;
    const site = siteByKey(c.req.param('key'));
    if (!site) return c.json({ error: 'There is no such site.' }, 404);
    const cms = new CmsClient(cmsConnectionOf(settings));
    const paths = new Set<string>();
    for (const locale of site.locales) {
      for (const [from, entries] of (await readRules({ site, locale, hosting }, cms)) ?? []) {
        const hasLocale = site.locales.some(({ code }) => isWithin(from, `/${code}`));
        for (const { pairs } of entries) {
          const query = pairs.length > 0 ? `?${pairs.join('&')}` : '';
          paths.add(site.prefix + from + query);
          if (!hasLocale) paths.add(pathOf(site, locale, from) + query);
        }
      }
    }
    return c.json({ paths: [...paths] });
  },
);
