import { Hono } from 'hono';
import { translationsOf } from '#src/i18n/labels.ts';
import { overrideOfPlural } from '#src/i18n/plurals.ts';
import { barePage } from '#src/page/context.ts';
import { askedSite } from '../runtime/asked-site.ts';
import { LABEL_GROUPS } from '../runtime/label-groups.ts';
import type { Routes } from '../runtime/visit.ts';
import { cachedShell } from '../render/cached-shell.ts';

export const routes = new Hono<Routes>().get('/api/dictionary', async (c) => {
  const { hosting, log } = c.env;
  const asked = askedSite(c.env);
  if ('error' in asked) return c.json(asked, 400);
  const { page, degraded } = await cachedShell(c.env, barePage({ ...asked, hosting }, '', log));
  if (degraded)
    return c.json({ error: 'The CMS could not be read.' }, 503, { 'Retry-After': '30' });
  const builtIn = LABEL_GROUPS.flatMap((labels) =>
    Object.entries(translationsOf(labels, page).messages).map(
      ([key, message]): [string, string] => [
        `${labels.group}.${key}`,
        typeof message === 'string' ? message : overrideOfPlural(message, page.locale.culture),
      ],
    ),
  );
  // Editors may also keep labels here that only other consumers use.
  const all = new Map([...Object.entries(page.labelOverrides), ...builtIn]);
  return c.json(Object.fromEntries([...all].sort(([a], [b]) => (a < b ? -1 : 1))));
});
