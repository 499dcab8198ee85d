// Joins the guard to `Pages`, which only a cache miss reaches.
import { pathOf } from '#src/sites/addresses.ts';
import type { PageCache, PageProps } from '#workers/runtime/page-cache.ts';
import { refusal } from '#workers/runtime/responses.ts';
import type { Renderer } from '../renderer.ts';
import type { Target } from '../target.ts';
import { MissLimit } from './miss-limit.ts';
import { guarded, type Clock } from './guard.ts';
import {
  answerKnownFiles,
  answerKnownPages,
  KNOWN_FILES_PATH,
  KNOWN_PAGES_PATH,
  rulesOut,
  wildcardOver,
} from './known-paths.ts';

/** No page can be here, since Umbraco would read it as an id. */
const NOWHERE = '/00000000-0000-0000-0000-000000000000';

const limits = { pages: new MissLimit(), files: new MissLimit() };
const clock: Clock = { now: () => Date.now(), sleep: (ms) => scheduler.wait(ms) };

interface Surroundings {
  props: PageProps;
  renderer: Renderer;
  cache: PageCache;
  /** Takes a site's key, or `media`. */
  catalogued: (scope: string) => Promise<string[] | undefined>;
}

export async function answerGuarded(
  target: Target,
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

  const { pathname } = target.url;
  if (pathname === KNOWN_FILES_PATH) return answerKnownFiles(await catalogued('media'));
  if (!target.address) {
    const isRuledOut = (): Promise<boolean> => isAbsentFrom(KNOWN_FILES_PATH, pathname);
    const notFound = (): Response => refusal(404, 'No such file.');
    return guarded({ answer, isRuledOut, notFound }, limits.files, clock);
  }

  const { hosting, address } = target;
  const { site, locale, path } = address;
  if (!locale && path === KNOWN_PAGES_PATH) {
    return answerKnownPages(await catalogued(site.key), { site, hosting }, renderer);
  }
  if (!locale || !path || path === NOWHERE) return answer();
  const isRuledOut = (): Promise<boolean> =>
    isAbsentFrom(site.prefix + KNOWN_PAGES_PATH, `/${locale.code}${path}`);
  // The 404 stored for a wildcard's own address carries its rule, which the gateway applies.
  const notFound = async (): Promise<Response> => {
    const wildcard = await wildcardOver(
      await stored(site.prefix + KNOWN_PAGES_PATH),
      locale.code,
      path,
    );
    return stored(pathOf(site, locale, wildcard ?? NOWHERE));
  };
  return guarded({ answer, isRuledOut, notFound }, limits.pages, clock);
}
