// Joins the guard to `Pages`, which only a cache miss reaches.
import { addressOf, pathOf } from '#src/sites/addresses.ts';
import type { PageCache, PageProps } from '#workers/runtime/page-cache.ts';
import { refusal } from '#workers/runtime/responses.ts';
import type { Renderer } from '../renderer.ts';
import { hostingOf } from '#workers/runtime/settings.ts';
import { Allowance } from './allowance.ts';
import { guarded, type Clock } from './guard.ts';
import {
  answerKnownFiles,
  answerKnownPages,
  KNOWN_FILES_PATH,
  KNOWN_PAGES_PATH,
  rulesOut,
} from './known-paths.ts';

/** No page can be here, since Umbraco would read it as an id. */
const NOWHERE = '/00000000-0000-0000-0000-000000000000';

const allowances = { pages: new Allowance(), files: new Allowance() };
const clock: Clock = { now: () => Date.now(), sleep: (ms) => scheduler.wait(ms) };

interface Surroundings {
  props: PageProps;
  renderer: Renderer;
  cache: PageCache;
  /** Takes a site's key, or `media`. */
  catalogued: (scope: string) => Promise<string[] | undefined>;
}

export async function answerGuarded(
  { pathname }: URL,
  answer: () => Promise<Response>,
  { props, renderer, cache, catalogued }: Surroundings,
): Promise<Response> {
  const stored = (path: string): Promise<Response> =>
    cache.fetch(new Request(props.origin + path), props);
  const isAbsentFrom = (list: string, path: string): Promise<boolean> =>
    stored(list).then(
      (known) => rulesOut(known, path),
      () => false,
    );

  if (pathname === KNOWN_FILES_PATH) return answerKnownFiles(await catalogued('media'));
  if (pathname.startsWith('/media/')) {
    const isRuledOut = (): Promise<boolean> => isAbsentFrom(KNOWN_FILES_PATH, pathname);
    const notFound = (): Response => refusal(404, 'No such file.');
    return guarded({ answer, isRuledOut, notFound }, allowances.files, clock);
  }

  const { hostname, port } = new URL(props.origin);
  const address = addressOf({ hostname, pathname }, renderer.settings.ENVIRONMENT);
  if (!address) return answer();
  const { site, locale, path } = address;
  if (!locale && path === KNOWN_PAGES_PATH) {
    const hosting = hostingOf(renderer.settings, port);
    return answerKnownPages(await catalogued(site.key), { site, hosting }, renderer);
  }
  if (!locale || !path || path === NOWHERE) return answer();
  const isRuledOut = (): Promise<boolean> =>
    isAbsentFrom(site.prefix + KNOWN_PAGES_PATH, `/${locale.code}${path}`);
  const notFound = (): Promise<Response> => stored(pathOf(site, locale, NOWHERE));
  return guarded({ answer, isRuledOut, notFound }, allowances.pages, clock);
}
