import { IMAGE_WIDTHS, isResizable, isShareable, mediaPath } from '#src/cms/media.ts';
import { refusal } from '../runtime/responses.ts';
import { fetchCached, type Visit } from '../runtime/visit.ts';

/** Beyond it Cloudflare sends WebP anyway: developers.cloudflare.com/images/get-started/limits */
const MAX_AVIF_WIDTH = 1200;
const VERSIONED_SECONDS = 30 * 86_400;

export async function serveMedia(visit: Visit): Promise<Response> {
  const { url, request } = visit;
  const path = mediaPath(url.pathname);
  if (!path) return refusal(404, 'No such file.');
  const shared = url.searchParams.has('share') && isShareable(path);
  const asked = !shared && isResizable(path) ? url.searchParams.get('w') : null;
  const width = IMAGE_WIDTHS.find((allowed) => String(allowed) === asked);
  if (asked !== null && !width) return refusal(400, `w must be one of ${IMAGE_WIDTHS.join(', ')}.`);

  // The format goes in the URL: `Vary: Accept` would store a copy for every browser's spelling.
  const format = width && formatFor(path, width, request.headers.get('accept') ?? '');
  const query = shared ? '?share' : width ? `?w=${width}&f=${format}` : '';
  const cached = await fetchFile(visit, path, query);
  const response = new Response(cached.body, cached);
  if (width) response.headers.set('Vary', 'Accept');
  // Without a version in its URL a browser must ask again, or it would miss a replaced file.
  if (response.ok && url.searchParams.has('v')) {
    response.headers.set('Cache-Control', `public, max-age=${VERSIONED_SECONDS}`);
  }
  return response;
}

/**
 * In lower case first, which is how Umbraco names files. A source that ignores case would otherwise
 * be asked once for each of a path's countless spellings.
 */
async function fetchFile(visit: Visit, path: string, query: string): Promise<Response> {
  const range = visit.request.headers.get('range');
  const ask = (spelling: string): Promise<Response> =>
    fetchCached(visit, visit.address.site, spelling + query, range ? { Range: range } : {});
  const lower = mediaPath(decodeURI(path).toLowerCase()) ?? path;
  const response = await ask(lower);
  if (lower === path || (response.status !== 404 && response.status < 500)) return response;
  await response.body?.cancel();
  return ask(path);
}

function formatFor(path: string, width: number, accept: string): string {
  if (accept.includes('image/avif') && width <= MAX_AVIF_WIDTH) return 'avif';
  if (accept.includes('image/webp')) return 'webp';
  return /\.jpe?g$/i.test(path) ? 'jpeg' : 'png';
}
