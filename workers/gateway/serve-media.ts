import { IMAGE_WIDTHS, isResizable, mediaPath } from '#src/cms/media.ts';
import { refusal } from '../runtime/responses.ts';
import { fetchCached, type Visit } from '../runtime/visit.ts';

/** Beyond it Cloudflare sends WebP anyway: developers.cloudflare.com/images/get-started/limits */
const MAX_AVIF_WIDTH = 1200;
const VERSIONED_SECONDS = 30 * 86_400;

export async function serveMedia(visit: Visit): Promise<Response> {
  const { url, request } = visit;
  const path = mediaPath(url.pathname);
  if (!path) return refusal(404, 'No such file.');
  const asked = isResizable(path) ? url.searchParams.get('w') : null;
  const width = IMAGE_WIDTHS.find((allowed) => String(allowed) === asked);
  if (asked !== null && !width) return refusal(400, `w must be one of ${IMAGE_WIDTHS.join(', ')}.`);

  // The format goes in the URL: `Vary: Accept` would store a copy for every browser's spelling.
  const query = width
    ? `?w=${width}&f=${formatFor(path, width, request.headers.get('accept') ?? '')}`
    : '';
  const range = request.headers.get('range');
  const cached = await fetchCached(
    visit,
    visit.address.site,
    path + query,
    range ? { Range: range } : {},
  );
  const response = new Response(cached.body, cached);
  if (width) response.headers.set('Vary', 'Accept');
  // Without a version in its URL a browser must ask again, or it would miss a replaced file.
  if (response.ok && url.searchParams.has('v')) {
    response.headers.set('Cache-Control', `public, max-age=${VERSIONED_SECONDS}`);
  }
  return response;
}

function formatFor(path: string, width: number, accept: string): string {
  if (accept.includes('image/avif') && width <= MAX_AVIF_WIDTH) return 'avif';
  if (accept.includes('image/webp')) return 'webp';
  return /\.jpe?g$/i.test(path) ? 'jpeg' : 'png';
}
