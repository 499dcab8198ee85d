import { addressOf } from '../sites/addresses.ts';
import { ENVIRONMENTS } from '../sites/site.ts';
import type { Media } from './answers.ts';

/** The only widths that `/media` makes: each new size is billed, so guests cannot invent one. */
export const IMAGE_WIDTHS = [320, 480, 640, 800, 1024, 1280, 1600, 1920, 2560] as const;

/** The Images binding's limit: developers.cloudflare.com/images/optimization/binding */
export const MAX_RESIZE_BYTES = 20_000_000;
/** developers.cloudflare.com/images/get-started/limits */
const MAX_RESIZE_PIXELS = 100_000_000;

/** What social networks get. WhatsApp shows no larger file. */
export const SHARE_PICTURE = { pixels: 1280, maxBytes: 300_000 } as const;

export interface ImageSource {
  /** `/media/<folder>/<file>`, on the CMS and on our own hosts alike. */
  path: string;
  /** Changes when the file is replaced, so that browsers may keep it for long. */
  version: string | undefined;
  width: number | undefined;
  height: number | undefined;
  bytes?: number;
  /** Fractions of the width and height. */
  focalPoint: { left: number; top: number } | undefined;
}

/** The path, in its one spelling, of what the CMS says is one of its files, on whichever host. */
export function mediaPath(url: string): string | undefined {
  // The usual form, which parsing would leave as it is.
  if (/^\/media\/\w+\/\w[\w.-]*\w$/.test(url)) return url;
  const path = URL.parse(url, 'https://cms.invalid')?.pathname;
  if (!path?.startsWith('/media/')) return undefined;
  try {
    const names = path.split('/').filter(Boolean).map(decodeURIComponent);
    // The CMS might decode a slash and leave its media folder. Windows ignores the rest.
    if (names.length < 2 || names.some((name) => /[/\\%:\p{Cc}]|[.\s]$/u.test(name)))
      return undefined;
    return encodeURI(`/${names.join('/')}`).replace(/[?#]/g, encodeURIComponent);
  } catch {
    return undefined;
  }
}

export const fileNameOf = (path: string): string =>
  decodeURI(path.slice(path.lastIndexOf('/') + 1));

/** For an address that an editor may have pasted: another host's `/media/` is not ours. */
export function ownMediaPath(address: string): string | undefined {
  const url = URL.parse(address, 'https://cms.invalid');
  const isOurs =
    url &&
    (url.host === 'cms.invalid' || ENVIRONMENTS.some((environment) => addressOf(url, environment)));
  return isOurs ? mediaPath(address) : undefined;
}

/** What UMBRACO_CDN_URL must be for a file at `<base>/<folder>/<file>` to be ours. */
export function mediaBaseOf(address: string): string | undefined {
  const url = /^(https?:)?\/\//i.test(address) && URL.parse(address, 'https://cms.invalid');
  return url ? url.origin + url.pathname.replace(/(\/[^/]*){1,2}$/, '') : undefined;
}

/** SVG has no size to change, and a GIF would lose its animation. */
export function isResizable(path: string): boolean {
  return /\.(jpe?g|png|webp)$/i.test(path);
}

/** A GIF is shared as its first frame. */
export function isShareable(path: string): boolean {
  return isResizable(path) || /\.gif$/i.test(path);
}

export function isTooLarge({ bytes = 0, width = 0, height = 0 }: ImageSource): boolean {
  return bytes > MAX_RESIZE_BYTES || width * height > MAX_RESIZE_PIXELS;
}

/** A small JPEG, whatever the source is and whatever the crawler accepts. */
export function shareUrl({ path, version }: Pick<ImageSource, 'path' | 'version'>): string {
  return version ? `${path}?share=1&v=${version}` : `${path}?share=1`;
}

export function imageUrl(source: Pick<ImageSource, 'path' | 'version'>, width?: number): string {
  const { path, version } = source;
  if (width && isResizable(path)) return resizedUrl(path, width, version);
  return version ? `${path}?v=${version}` : path;
}

function resizedUrl(path: string, width: number, version: string | undefined): string {
  return version ? `${path}?w=${width}&v=${version}` : `${path}?w=${width}`;
}

/** Every width up to the first that covers the original. */
export function srcsetOf(source: Pick<ImageSource, 'path' | 'version' | 'width'>): string {
  if (!isResizable(source.path)) return imageUrl(source);
  const original = source.width ?? Infinity;
  return IMAGE_WIDTHS.filter((_, index) => (IMAGE_WIDTHS[index - 1] ?? 0) < original)
    .map(
      (width) => `${resizedUrl(source.path, width, source.version)} ${Math.min(width, original)}w`,
    )
    .join(', ');
}

export function imageSourceOf(media: Media): ImageSource | undefined {
  const path = mediaPath(media.url);
  if (!path) return undefined;
  return {
    path,
    version: known(media.bytes)?.toString(36),
    width: known(media.width),
    height: known(media.height),
    bytes: known(media.bytes),
    focalPoint: media.focalPoint ?? undefined,
  };
}

/** Umbraco writes an unknown size as 0 or null. */
function known(size: number | null | undefined): number | undefined {
  return size && size > 0 ? Math.round(size) : undefined;
}
