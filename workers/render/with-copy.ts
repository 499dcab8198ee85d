import { COPY_TAG } from '#src/cms/tags.ts';
import { COPY_HEADER, COPY_SECONDS, shorten } from '../runtime/cache-headers.ts';
import { CopyFallback, type CopySource, type FallbackOptions } from './copy-fallback.ts';
import type { Renderer } from './renderer.ts';

/** Makes a response with the content copy behind the CMS. One that needed it says so, and is brief. */
export async function withCopy(
  renderer: Renderer,
  source: CopySource,
  answer: (renderer: Renderer) => Promise<Response>,
): Promise<Response> {
  const attempt = async (
    options?: FallbackOptions,
  ): Promise<{ response: Response; fallback: CopyFallback }> => {
    const fallback = new CopyFallback(source, options);
    const connection = { ...renderer.connection, fallback };
    const response = await answer({ ...renderer, connection });
    fallback.end();
    return { response, fallback };
  };

  let { response, fallback } = await attempt();
  // Each answer may be well formed and the whole still rubbish, as while an index is rebuilt.
  if (!isWhole(response) && response.status !== 500 && !fallback.failed) {
    const second = await attempt({ instead: 'The CMS’s answers do not make a whole page.' });
    if (isWhole(second.response)) ({ response, fallback } = second);
  }
  const { reason, guessed } = fallback;
  if (!reason || !isWhole(response)) return response;
  // "Try again" is truer than a guess: the CMS may have a new page or an old redirect there.
  if (guessed && response.status === 404)
    return (await attempt({ instead: reason, strict: true })).response;
  shorten(response.headers, COPY_SECONDS);
  response.headers.set(COPY_HEADER, 'copy');
  const tags = response.headers.get('cache-tag') ?? '';
  response.headers.set('Cache-Tag', `${tags},${COPY_TAG}`);
  const page = /(?:^|,)url:[^:]*:([^,]*)/.exec(tags)?.[1];
  renderer.log('warn', 'page.from-copy', { path: page, status: response.status, problem: reason });
  return response;
}

/** Only what is whole is stored. */
const isWhole = ({ headers }: Response): boolean => headers.has('cache-tag');
