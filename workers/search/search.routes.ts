import { Hono } from 'hono';
import * as v from 'valibot';
import { translate } from '#src/i18n/labels.ts';
import { barePage } from '#src/page/context.ts';
import { labels } from '#src/templates/search/Search.labels.ts';
import { MAX_QUERY_LENGTH } from '#src/load/search.ts';
import { askedSite } from '../runtime/asked-site.ts';
import type { Routes } from '../runtime/visit.ts';
import { cachedShell } from '../render/cached-shell.ts';
import { DEFAULT_PAGE_SIZE, MAX_PAGE, MAX_PAGE_SIZE, PROBLEMS, runSearch } from './run-search.ts';

function count(name: string, fallback: number, max: number): v.GenericSchema<string, number> {
  const message = `${name} must be a whole number from 1 to ${max}.`;
  return v.pipe(
    v.string(),
    v.transform((text) => Number(text || fallback)),
    v.check((number) => Number.isInteger(number) && number >= 1 && number <= max, message),
  );
}

const QuerySchema = v.object({
  q: v.pipe(
    v.optional(v.string(), ''),
    v.trim(),
    v.nonEmpty('q, the words to search for, is missing.'),
  ),
  page: v.optional(count('page', 1, MAX_PAGE), ''),
  pageSize: v.optional(count('pageSize', DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE), ''),
  contentType: v.optional(v.string(), ''),
});

export const routes = new Hono<Routes>().get('/api/search', async (c) => {
  const visit = c.env;
  const asked = askedSite(visit);
  if ('error' in asked) return c.json(asked, 400);
  const parsed = v.safeParse(QuerySchema, c.req.query());
  if (!parsed.success) return c.json({ error: parsed.issues[0].message }, 400);
  const { q: query, page, pageSize, contentType } = parsed.output;
  const found = await runSearch(visit, {
    query,
    site: asked.site.key,
    locale: asked.locale.code,
    page,
    pageSize,
    contentTypes: contentType.match(/[^,\s]+/g) ?? [],
  });
  if (typeof found !== 'string') return c.json(found);
  const shell = await cachedShell(
    visit,
    barePage({ ...asked, hosting: visit.hosting }, '', visit.log),
  );
  const message = translate(labels, shell.page)(found, { limit: MAX_QUERY_LENGTH });
  return c.json({ error: message, message }, PROBLEMS[found].status, PROBLEMS[found].headers);
});
