// Every address that leads somewhere, stored like a page, so that a flood reaches only the cache.
import { CmsClient } from '#src/cms/client.ts';
import { indexTag, siteTag, TagRecorder } from '#src/cms/tags.ts';
import { readRules } from '#src/redirects/editor-redirects.ts';
import { restOf } from '#src/redirects/wildcards.ts';
import type { Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import { SEARCH_PATH } from '#src/load/search.ts';
import { BRIEF_SECONDS, storedHeaders } from '#workers/runtime/cache-headers.ts';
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
  // Rules that cannot be read are left out, since without a list a flood would pass.
  const rules = await Promise.all(
    site.locales.map((locale) => readRules({ site, locale, hosting }, cms).catch(() => undefined)),
  );
  const redirected = rules.flatMap((entries) => [...(entries?.keys() ?? [])]);
  const inEachLanguage = site.locales.flatMap(({ code }) =>
    [SEARCH_PATH, ...redirected].map((path) => `/${code}${path}`),
  );
  const paths = [...catalogued, ...redirected, ...inEachLanguage].map((path) => path.toLowerCase());
  return list(paths, cms.tags);
}

/** Each in its own case, as other spellings are made up too. A publish may bring a new one. */
export function answerKnownFiles(catalogued: string[] | undefined): Response {
  const tags = new TagRecorder();
  for (const { key } of SITES) tags.add(indexTag(key));
  return list(catalogued, tags);
}

/** Lines, which can be searched without being parsed. Empty where nothing is known. */
function list(paths: string[] | undefined, tags: TagRecorder): Response {
  const body = paths ? `\n${paths.join('\n')}\n` : '';
  return new Response(body, { headers: storedHeaders(tags, BRIEF_SECONDS) });
}

/** Without a list, nothing is ruled out. */
export async function rulesOut(known: Response, path: string): Promise<boolean> {
  const lines = await known.text();
  return known.ok && lines !== '' && !lines.includes(`\n${path}\n`);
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
