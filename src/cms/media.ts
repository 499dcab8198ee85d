import { addressOf } from '../sites/addresses.ts';
import { ENVIRONMENTS } from '../sites/site.ts';
import type { Media } from './answers.ts';

/** The only widths that `/media` makes: each new size is billed, so guests cannot invent one. */
export const IMAGE_WIDTHS = [320, 480, 640, 800, 1024, 1280, 1600, 1920, 2560] as const;

export interface ImageSource {
  /** `/media/<folder>/<file>`, on the CMS and on our own hosts alike. */
  path: string;
  /** Changes when the file is replaced, so that browsers may keep it for long. */
  version: string | undefined;
  width: number | undefined;
  height: number | undefined;
  /** Fractions of the width and height. */
  focalPoint: { left: number; top: number } | undefined;
}

/** The path of what the CMS says is one of its files, on whichever host. */
export function mediaPath(url: string): string | undefined {
  // The usual form, which parsing would leave as it is.
  if (/^\/media\/\w+\/\w[\w.-]*$/.test(url)) return url;
  const path = URL.parse(url, 'https://cms.invalid')?.pathname;
  // The CMS might decode an escaped slash, and so leave its media folder.
  return path?.startsWith('/media/') && !/%2f|%5c|%25|%00/i.test(path) ? path : undefined;
}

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
    focalPoint: media.focalPoint ?? undefined,
  };
}

/** Umbraco writes an unknown size as 0 or null. */
function known(size: number | null | undefined): number | undefined {
  return size && size > 0 ? Math.round(size) : undefined;
}
