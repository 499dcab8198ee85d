// Every address that leads somewhere, stored like a page, so that a flood reaches only the cache.
import { CmsClient } from '#src/cms/client.ts';
import { siteTag, TagRecorder } from '#src/cms/tags.ts';
import { readRules } from '#src/redirects/editor-redirects.ts';
import { restOf } from '#src/redirects/wildcards.ts';
import type { Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import { BRIEF_SECONDS, storedHeaders, unstoredHeaders } from '#workers/runtime/cache-headers.ts';
import type { Renderer } from '../renderer.ts';

/** No guest reaches these: the gateway adds a locale to whatever has none. */
export const KNOWN_PAGES_PATH = '/known-pages.txt';
export const KNOWN_FILES_PATH = '/known-files.txt';

/** `catalogued` has each path after the site's prefix. The editors' redirects are added to it. */
export async function answerKnownPages(
  catalogued: string[] | undefined,
  { site, hosting }: { site: Site; hosting: Hosting },
  renderer: Renderer,
): Promise<Response> {
  const cms = new CmsClient(renderer.connection, renderer.clientOptions?.());
  cms.tags.add(siteTag(site.key));
  if (!catalogued) return list(undefined, cms.tags);
  const rules = await Promise.all(
    site.locales.map((locale) => readRules({ site, locale, hosting }, cms)),
  ).catch(() => undefined);
  if (!rules) return new Response(null, { status: 503, headers: unstoredHeaders(503) });
  const redirected = rules.flatMap((entries) => [...(entries?.keys() ?? [])]);
  const inEachLanguage = site.locales.flatMap(({ code }) =>
    [SEARCH_PATH, ...redirected].map((path) => `/${code}${path}`),
  );
  return list([...catalogued, ...redirected, ...inEachLanguage], cms.tags);
}

export function answerKnownFiles(catalogued: string[] | undefined): Response {
  return list(catalogued, new TagRecorder());
}

/** Lines, which can be searched without being parsed. Empty where nothing is known. */
function list(paths: string[] | undefined, tags: TagRecorder): Response {
  const body = paths ? `\n${paths.join('\n').toLowerCase()}\n` : '';
  return new Response(body, { headers: storedHeaders(tags, BRIEF_SECONDS) });
}

/** Without a list, nothing is ruled out. */
export async function rulesOut(known: Response, path: string): Promise<boolean> {
  const lines = await known.text();
  return known.ok && lines !== '' && !lines.includes(`\n${path.toLowerCase()}\n`);
}

/** The closest of the editors' wildcards over a path, within its language. */
export async function wildcardOver(
  known: Response,
  language: string,
  path: string,
): Promise<string | undefined> {
  const lines = await known.text();
  const wildcards = lines.includes('*\n') ? (lines.match(/^.*\*$/gm) ?? []) : [];
  return wildcards
    .filter((line) => line.startsWith(`/${language}/`))
    .map((line) => line.slice(language.length + 1))
    .filter((wildcard) => restOf(wildcard, path.toLowerCase()) !== undefined)
    .sort((a, b) => b.length - a.length)[0];
}
