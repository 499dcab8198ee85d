// A CMS file, resized where that was asked for. It runs inside `Pages`, behind the cache.
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import { fileTag, TagRecorder } from '#src/cms/tags.ts';
import { readLimited } from '#src/limited-body.ts';
import { messageOf } from '#src/log.ts';
import {
  BRIEF_SECONDS,
  etagOf,
  storedHeaders,
  unstoredHeaders,
} from '#workers/runtime/cache-headers.ts';
import { mediaSourceUrl } from '#workers/runtime/settings.ts';
import type { Renderer } from '../renderer.ts';
import { fileHeaders } from './file-headers.ts';

/** The Images binding's limit: developers.cloudflare.com/images/optimization/binding */
const MAX_RESIZE_BYTES = 20_000_000;
const DEADLINE_MS = 30_000;
const QUALITY = 75;
const FORMATS = ['image/avif', 'image/webp', 'image/png', 'image/jpeg'] as const;

type Source = Pick<Renderer, 'settings' | 'connection' | 'log'>;

export async function answerMedia(
  url: URL,
  images: ImagesBinding,
  source: Source,
): Promise<Response> {
  const { settings, log } = source;
  const path = url.pathname;
  const tags = new TagRecorder();
  tags.add(fileTag(path));
  const width = Number(url.searchParams.get('w'));
  const format = FORMATS.find((type) => type === `image/${url.searchParams.get('f')}`);

  // The deadline ends with the headers, or with the body of a picture: a video may stream for long.
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), DEADLINE_MS);
  const started = Date.now();
  // A slow answer may be older than a purge and its repeat, so it is kept only briefly.
  const stored = (whole = true): Record<string, string> =>
    storedHeaders(
      tags,
      whole && Date.now() - started <= CMS_DEADLINE_MS ? settings.PAGE_TTL_SECONDS : BRIEF_SECONDS,
    );
  try {
    let original = await fetchOriginal(path, source, deadline.signal);
    if (original.status === 404) {
      await original.body?.cancel();
      return new Response('No such file.', {
        status: 404,
        headers: storedHeaders(tags, BRIEF_SECONDS, { fallback: false }),
      });
    }
    const type = original.headers.get('content-type') ?? '';
    // A login or error page in a file's place must not replace the stored file.
    if (original.status !== 200 || (type.startsWith('text/html') && !/\.html?$/i.test(path))) {
      throw new Error(`The CMS answered ${original.status} (${type}).`);
    }
    if (width && format) {
      const bytes = await readLimited(original, MAX_RESIZE_BYTES);
      if (bytes) {
        const resized = await resize(bytes, width, format, images).catch((error: unknown) => {
          log('warn', 'media.unresized', { path, problem: messageOf(error) });
        });
        const body = resized ?? bytes;
        const headers = {
          ...fileHeaders(resized ? format : type),
          // The failure may pass, so the original stands in only briefly.
          ...stored(Boolean(resized)),
          ETag: await etagOf(body),
        };
        return new Response(body, { headers });
      }
      log('warn', 'media.unresized', { path, problem: `It is over ${MAX_RESIZE_BYTES} bytes.` });
      original = await fetchOriginal(path, source, deadline.signal);
      if (original.status !== 200) throw new Error(`The CMS answered ${original.status}.`);
    }
    const etag = original.headers.get('etag');
    return new Response(original.body, {
      headers: { ...fileHeaders(type), ...stored(), ...(etag && { ETag: etag }) },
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

function fetchOriginal(
  path: string,
  { settings, connection }: Source,
  signal: AbortSignal,
): Promise<Response> {
  // The Access token is for the CMS alone.
  const headers =
    (settings.UMBRACO_MEDIA_URL ?? settings.UMBRACO_CDN_URL) ? {} : connection.headers;
  return (connection.fetch ?? fetch)(mediaSourceUrl(settings, path), {
    headers,
    signal,
    redirect: 'manual',
    cache: 'no-store',
  });
}

async function resize(
  bytes: Uint8Array<ArrayBuffer>,
  width: number,
  format: (typeof FORMATS)[number],
  images: ImagesBinding,
): Promise<ArrayBuffer> {
  const output = await images
    .input(new Blob([bytes]).stream())
    .transform({ width, fit: 'scale-down' })
    .output({ format, quality: QUALITY });
  return output.response().arrayBuffer();
}
