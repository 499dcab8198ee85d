/** A response as plain data, which unlike a `Response` can pass between requests. */
export interface Snapshot {
  status: number;
  headers: [string, string][];
  body: Uint8Array<ArrayBuffer>;
}

/** The cache stores the whole body, and cuts a range from it on request. */
export function replay(
  snapshot: Snapshot,
  request: Request,
  cacheStatus: string,
  ageMs?: number,
): Response {
  const { status, body } = snapshot;
  const headers = new Headers(snapshot.headers);
  headers.set('Cf-Cache-Status', cacheStatus);
  if (ageMs !== undefined) headers.set('Age', String(Math.floor(ageMs / 1000)));
  const size = body.byteLength;
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.get('range') ?? '') ?? [];
  if (status !== 200 || (!from && !to))
    return new Response(size > 0 ? body : null, { status, headers });

  const start = from ? Number(from) : Math.max(0, size - Number(to));
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  headers.delete('Content-Length');
  headers.set('Content-Range', start > end ? `bytes */${size}` : `bytes ${start}-${end}/${size}`);
  if (start > end) return new Response(null, { status: 416, headers });
  return new Response(body.subarray(start, end + 1), { status: 206, headers });
}
