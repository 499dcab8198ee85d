// What the IMAGES binding talks to in `npm start`. Miniflare's own service ignores quality and
// background, has no limit on AVIF, and spends over a second on each one.
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import sharp, { type Sharp } from 'sharp';
import * as v from 'valibot';
import { MAX_RESIZE_BYTES } from '#src/cms/media.ts';

/** Past it, in either dimension, comes WebP: developers.cloudflare.com/images/get-started/limits */
const MAX_AVIF_PIXELS = 1200;

const ENCODERS = {
  // AVIF's scale runs lower than the others' for the same look.
  'image/avif': (picture, quality) =>
    picture.avif({ quality: Math.round(quality * 0.67), effort: 0, chromaSubsampling: '4:2:0' }),
  'image/webp': (picture, quality) => picture.webp({ quality, effort: 2 }),
  'image/jpeg': (picture, quality) => picture.jpeg({ quality }),
  'image/png': (picture) => picture.png(),
} satisfies Record<string, (picture: Sharp, quality: number) => Sharp>;

/** Strict, so that an option which is not simulated fails and is not passed over. */
const TransformSchema = v.strictObject({
  imageIndex: v.optional(v.literal(0)),
  width: v.optional(v.number()),
  height: v.optional(v.number()),
  fit: v.literal('scale-down'),
  background: v.optional(v.string()),
});

const OrderSchema = v.object({
  image: v.pipe(v.blob(), v.maxSize(MAX_RESIZE_BYTES)),
  transforms: v.pipe(v.string(), v.parseJson(), v.strictTuple([TransformSchema])),
  output_format: v.picklist(['image/avif', 'image/webp', 'image/jpeg', 'image/png']),
  output_quality: v.pipe(v.optional(v.string(), '85'), v.transform(Number)),
  background: v.optional(v.string()),
});

export async function startImageService(): Promise<{ url: URL; close: () => void }> {
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    transform(request).then(
      ({ type, bytes }) => response.writeHead(200, { 'Content-Type': type }).end(bytes),
      (error: unknown) =>
        response.writeHead(400, { 'cf-images-binding': 'err=9412' }).end(String(error)),
    );
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  // A listening TCP server's address is never a string or null.
  const { port } = server.address() as AddressInfo;
  return {
    url: new URL(`http://127.0.0.1:${port}`),
    close: () => server.close().closeAllConnections(),
  };
}

async function transform(request: IncomingMessage): Promise<{ type: string; bytes: Buffer }> {
  const headers = { 'Content-Type': String(request.headers['mf-header-content-type']) };
  const form = await new Response(new Uint8Array(await buffer(request)), { headers }).formData();
  const order = v.parse(OrderSchema, Object.fromEntries(form));
  const [{ width = Infinity, height = Infinity, background = order.background }] = order.transforms;
  const picture = sharp(await order.image.arrayBuffer(), { autoOrient: true });
  const { format, autoOrient: size } = await picture.metadata();
  if (format === 'svg') throw new Error('An SVG is never resized.');

  const scale = Math.min(1, width / size.width, height / size.height);
  const scaled = (pixels: number): number => Math.max(1, Math.round(pixels * scale));
  picture.resize(scaled(size.width), scaled(size.height), { fit: 'fill' });
  if (background) picture.flatten({ background });
  const tooLarge = scaled(Math.max(size.width, size.height)) > MAX_AVIF_PIXELS;
  const type =
    order.output_format === 'image/avif' && tooLarge ? 'image/webp' : order.output_format;
  return { type, bytes: await ENCODERS[type](picture, order.output_quality).toBuffer() };
}
