// A CMS file, resized where that was asked for. It runs inside `Pages`, behind the cache.
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import { MAX_RESIZE_BYTES } from '#src/cms/media.ts';
import { FILES_TAG, fileTag, TagRecorder } from '#src/cms/tags.ts';
import { readLimited } from '#src/limited-body.ts';
import { messageOf } from '#src/log.ts';
import {
  BRIEF_SECONDS,
  COPY_HEADER,
  etagOf,
  storedHeaders,
  unstoredHeaders,
} from '#workers/runtime/cache-headers.ts';
import { fileHeaders } from './file-headers.ts';
import { openOriginal, type Original, type Surroundings } from './original.ts';
import { FORMATS, resize, type Variant } from './resize.ts';

const DEADLINE_MS = 30_000;
const TOO_LARGE = `It is over ${MAX_RESIZE_BYTES} bytes.`;

export async function answerMedia(
  url: URL,
  images: ImagesBinding,
  surroundings: Surroundings,
): Promise<Response> {
  const { settings, log, copy } = surroundings;
  const path = url.pathname;
  const tags = new TagRecorder();
  tags.add(fileTag(path));
  tags.add(FILES_TAG);
  const variant = variantOf(url.searchParams);

  // The deadline ends with the headers, or with the body of a picture: a video may stream for long.
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), DEADLINE_MS);
  const started = Date.now();
  const stored = ({ unconfirmed }: Original, whole = true): Record<string, string> => {
    // A slow answer may be older than a purge and its repeat, so it is kept only briefly.
    const lasts = whole && !unconfirmed && Date.now() - started <= CMS_DEADLINE_MS;
    const seconds = lasts ? settings.PAGE_TTL_SECONDS : BRIEF_SECONDS;
    return {
      // Where the bucket is the fallback, the cache's own would only bring back a deleted file.
      ...storedHeaders(tags, seconds, { fallback: !copy }),
      ...(unconfirmed && { [COPY_HEADER]: 'copy' }),
    };
  };
  const unresized = (problem: unknown): undefined =>
    void log('warn', 'media.unresized', { path, problem: messageOf(problem) });
  try {
    let original = await openOriginal(path, surroundings, deadline);
    if (variant && (original?.size ?? 0) > MAX_RESIZE_BYTES) unresized(TOO_LARGE);
    else if (variant && original) {
      const bytes = await readLimited({ ...original, headers: new Headers() }, MAX_RESIZE_BYTES);
      if (bytes) {
        const resized = await resize(new Blob([bytes]), variant, images).catch(unresized);
        const { body, type } = resized ?? { body: bytes, type: original.type };
        // The failure may pass, so the original stands in only briefly.
        const headers = { ...fileHeaders(type), ...stored(original, Boolean(resized)) };
        return new Response(body, { headers: { ...headers, ETag: await etagOf(body) } });
      }
      unresized(TOO_LARGE);
      original = await openOriginal(path, surroundings, deadline);
    }
    if (!original) {
      const headers = storedHeaders(tags, BRIEF_SECONDS, { fallback: false });
      return new Response('No such file.', { status: 404, headers });
    }
    const { body, type, etag } = original;
    return new Response(body, {
      headers: { ...fileHeaders(type), ...stored(original), ...(etag && { ETag: etag }) },
    });
  } catch (error) {
    log('error', 'media.failed', { path, problem: messageOf(error) });
    return new Response('This file is unavailable for now.', {
      status: 503,
      headers: unstoredHeaders(503),
    });
  } finally {
    clearTimeout(timer);
  }
}

/** The gateway has written the query. */
function variantOf(query: URLSearchParams): Variant | undefined {
  if (query.has('share')) return 'share';
  const width = Number(query.get('w'));
  const format = FORMATS.find((type) => type === `image/${query.get('f')}`);
  return width && format ? { width, format } : undefined;
}
