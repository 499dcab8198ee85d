// Joins the guard to `Pages`, which only a cache miss reaches.
import { pathOf } from '#src/sites/addresses.ts';
import { unstoredHeaders } from '#workers/runtime/cache-headers.ts';
import type { PageCache, PageProps } from '#workers/runtime/page-cache.ts';
import { refusal } from '#workers/runtime/responses.ts';
import type { MediaCopy } from '#workers/freshness/bucket/media-copy.ts';
import type { Renderer } from '../renderer.ts';
import type { Target } from '../target.ts';
import { SITEMAP_PATH } from '../sitemap/sitemap-xml.ts';
import { FailureLimit } from './failure-limit.ts';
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
const failures = new FailureLimit();
const clock: Clock = { now: () => Date.now(), sleep: (ms) => scheduler.wait(ms) };

interface Surroundings {
  props: PageProps;
  renderer: Renderer;
  cache: PageCache;
  /** Takes a site's key, or `media`. */
  catalogued: (scope: string) => Promise<string[] | undefined>;
  bucket: MediaCopy | undefined;
}

export async function answerGuarded(
  target: Target,
  ask: () => Promise<Response>,
  { props, renderer, cache, catalogued, bucket }: Surroundings,
): Promise<Response> {
  const { pathname, search } = target.url;
  const answer = (): Promise<Response> =>
    failures.answer(props.origin + pathname + search, clock.now(), ask);
  const stored = (path: string): Promise<Response> =>
    cache.fetch(new Request(props.origin + path), props);
  const isAbsentFrom = (list: string, path: string): Promise<boolean> =>
    stored(list).then(
      (known) => rulesOut(known, path),
      () => false,
    );

  if (pathname === KNOWN_FILES_PATH) return answerKnownFiles(await catalogued('media'));
  if (!target.address) {
    const isRuledOut = async (): Promise<boolean> =>
      (await isAbsentFrom(KNOWN_FILES_PATH, pathname)) &&
      !(await bucket?.find(pathname).catch(() => undefined));
    const notFound = (): Response => refusal(404, 'No such file.');
    return guarded({ answer, isRuledOut, notFound }, limits.files, clock);
  }

  const { hosting, address } = target;
  const { site, locale, path } = address;
  if (!locale && path === KNOWN_PAGES_PATH) {
    return answerKnownPages(await catalogued(site.key), { site, hosting }, renderer);
  }
  if (!locale && SITEMAP_PATH.exec(path)?.[1]) {
    // Making a part reads the whole site, so only one that the stored index names is made.
    const index = await stored(`${site.prefix}/sitemap.xml`);
    if (!(await index.text()).includes(`${site.prefix}${path}</loc>`)) {
      const status = index.status < 500 ? 404 : 503;
      return refusal(status, 'No such sitemap.', unstoredHeaders(status));
    }
  }
  if (!locale || !path || path === NOWHERE) return answer();
  const isRuledOut = (): Promise<boolean> =>
    isAbsentFrom(site.prefix + KNOWN_PAGES_PATH, `/${locale.code}${path}`.toLowerCase());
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
