import { getMimeType } from 'hono/utils/mime';
import type { MediaLibrary } from '../store/media-library.ts';

/** A file under `/media`, as ASP.NET's static file server sends it. */
export async function mediaFile(
  request: Request,
  url: URL,
  media: MediaLibrary,
): Promise<Response> {
  const item = media.atPath(url.pathname);
  if (!item || !['GET', 'HEAD'].includes(request.method))
    return new Response(null, { status: 404 });
  const { etag } = item.file;
  const headers = new Headers({
    'Content-Type': getMimeType(item.fileName) ?? 'application/octet-stream',
    'Accept-Ranges': 'bytes',
    ETag: etag,
    'Last-Modified': new Date(item.updateDate).toUTCString(),
  });
  if (request.headers.get('If-None-Match')?.includes(etag)) {
    return new Response(null, { status: 304, headers });
  }
  const data = await item.file.read();
  const unchanged = (request.headers.get('If-Range') ?? etag) === etag;
  const range = unchanged ? rangeOf(request.headers.get('Range'), data.length) : undefined;
  if (range && range.start >= range.end) {
    return new Response(null, {
      status: 416,
      headers: { 'Content-Range': `bytes */${data.length}` },
    });
  }
  if (range) headers.set('Content-Range', `bytes ${range.start}-${range.end - 1}/${data.length}`);
  const part = new Uint8Array(data.subarray(range?.start, range?.end));
  headers.set('Content-Length', String(part.length));
  return new Response(request.method === 'HEAD' ? null : part, {
    status: range ? 206 : 200,
    headers,
  });
}

/** One range, with `end` past its last byte. A header that asks for anything else is ignored. */
function rangeOf(header: string | null, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(size, Number(last) + 1) : size };
}
