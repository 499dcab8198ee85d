import type { Picture } from '../cms/fields/picture.ts';
import { imageUrl, isResizable, srcsetOf, type ImageSource } from '../cms/media.ts';

type Ratio = readonly [width: number, height: number];

const FRAMES = {
  hero: { desktop: [16, 9], mobile: [3, 4] },
  card: { desktop: [4, 3], mobile: [4, 3] },
  landscape: { desktop: [3, 2], mobile: [3, 2] },
  room: { desktop: [3, 2], mobile: [3, 4] },
  featured: { desktop: [16, 9], mobile: [16, 9] },
} as const;

/** `natural` shows the whole picture in its own proportions. */
export type Frame = keyof typeof FRAMES | 'natural';

interface SourceAttributes {
  srcset: string;
  sizes: string | undefined;
  width: number | undefined;
  height: number | undefined;
}

interface PictureSources {
  desktop: SourceAttributes;
  mobile: SourceAttributes;
  src: string;
  /** Frames and focal points, as the custom properties that the stylesheet reads. */
  style: string | undefined;
}

export function pictureSources(picture: Picture, frame: Frame, sizes: string): PictureSources {
  const { desktop, mobile } = picture;
  const ratios = frame === 'natural' ? undefined : FRAMES[frame];
  const style = [
    ratios && `--frame:${ratios.mobile.join('/')};--frame-desktop:${ratios.desktop.join('/')}`,
    mobile.focalPoint && `--focus:${position(mobile.focalPoint)}`,
    desktop.focalPoint && `--focus-desktop:${position(desktop.focalPoint)}`,
  ].filter(Boolean);
  return {
    desktop: attributesOf(desktop, ratios?.desktop, sizes),
    mobile: attributesOf(mobile, ratios?.mobile, sizes),
    src: imageUrl(mobile, 800),
    style: style.join(';') || undefined,
  };
}

function attributesOf(
  source: ImageSource,
  frame: Ratio | undefined,
  sizes: string,
): SourceAttributes {
  const { width, height } = source;
  const size = width && height ? { width, height } : undefined;
  const overhang = size && frame ? size.width / size.height / (frame[0] / frame[1]) : 1;
  return {
    srcset: srcsetOf(source),
    sizes: isResizable(source.path) ? widened(sizes, overhang) : undefined,
    width: size?.width,
    height: size?.height,
  };
}

/** A picture that is wider than its frame is drawn wider than its box, and would be blurred. */
function widened(sizes: string, overhang: number): string {
  if (overhang < 1.1) return sizes;
  const length = /(\w+\([^()]*\)|[\d.]+[a-z]+)(?=\s*(,(?![^()]*\))|$))/g;
  return sizes.replace(length, `calc($1 * ${overhang.toFixed(2)})`);
}

function position({ left, top }: { left: number; top: number }): string {
  return [left, top]
    .map((part) => `${Math.round(Math.min(Math.max(part, 0), 1) * 100)}%`)
    .join(' ');
}
