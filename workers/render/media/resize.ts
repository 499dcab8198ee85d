import { SHARE_PICTURE } from '#src/cms/media.ts';

export const FORMATS = ['image/avif', 'image/webp', 'image/png', 'image/jpeg'] as const;

/** A width in a format, or the picture for social networks. */
export type Variant = { width: number; format: (typeof FORMATS)[number] } | 'share';

export interface Resized {
  body: ArrayBuffer;
  type: string;
}

const QUALITY = 75;

/** Each try is billed, and a photograph fits at the first. Even pure noise fits at the last. */
const SHARE_TRIES = [
  { pixels: SHARE_PICTURE.pixels, quality: QUALITY },
  { pixels: SHARE_PICTURE.pixels, quality: 50 },
  { pixels: 900, quality: 45 },
  { pixels: 480, quality: 45 },
];

export async function resize(
  picture: Blob,
  variant: Variant,
  images: ImagesBinding,
): Promise<Resized> {
  const make = async (size: ImageTransform, options: ImageOutputOptions): Promise<Resized> => {
    const transformer = images.input(picture.stream()).transform({ ...size, fit: 'scale-down' });
    const output = await transformer.output(options);
    // Not always the format that was asked for: a large AVIF comes as WebP or JPEG.
    return { type: output.contentType(), body: await output.response().arrayBuffer() };
  };
  if (variant !== 'share')
    return make({ width: variant.width }, { format: variant.format, quality: QUALITY });
  for (const { pixels, quality } of SHARE_TRIES) {
    const made = await make(
      { width: pixels, height: pixels },
      { format: 'image/jpeg', quality, background: '#ffffff', anim: false },
    );
    if (made.body.byteLength < SHARE_PICTURE.maxBytes) return made;
  }
  throw new Error(`It does not fit in ${SHARE_PICTURE.maxBytes} bytes.`);
}
