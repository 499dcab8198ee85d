// A site's header, footer and labels, stored as data for what is rendered for one guest alone.
import { CmsClient } from '#src/cms/client.ts';
import type { PageContext } from '#src/page/context.ts';
import { bareShell, loadShell, type Shell } from '#src/load/shell.ts';
import { fetchCached, type Visit } from '../runtime/visit.ts';
import { storedHeaders, unstoredHeaders } from '../runtime/cache-headers.ts';
import type { Renderer } from './renderer.ts';

/** After a site's prefix. No guest reaches it: the gateway adds a locale to whatever has none. */
export const SHELL_PATH = '/shell.json';

type StoredShell = Omit<Shell, 'page'> & { page: Partial<PageContext> };

export async function answerShell(bare: PageContext, renderer: Renderer): Promise<Response> {
  const cms = new CmsClient(renderer.connection, renderer.clientOptions?.());
  const shell = await loadShell(bare, cms);
  // Only what the CMS gave. The rest holds functions, and sites that are compared by identity.
  const given = Object.entries(shell.page).filter(
    ([name, value]) => value !== Reflect.get(bare, name),
  );
  const stored: StoredShell = { ...shell, outline: [], page: Object.fromEntries(given) };
  return shell.degraded
    ? Response.json(stored, { status: 503, headers: unstoredHeaders(503) })
    : Response.json(stored, {
        headers: storedHeaders(cms.tags, renderer.settings.PAGE_TTL_SECONDS),
      });
}

/** No menu entry is current in it. */
export async function cachedShell(visit: Visit, bare: PageContext): Promise<Shell> {
  const { site, locale } = bare;
  const response = await fetchCached(
    visit,
    site,
    `${site.prefix}${SHELL_PATH}?locale=${locale.code}`,
  );
  if (!response.headers.get('content-type')?.includes('json'))
    return { ...bareShell(bare), degraded: true };
  // Written by answerShell.
  const stored = (await response.json()) as StoredShell;
  return { ...stored, page: { ...bare, ...stored.page } };
}
