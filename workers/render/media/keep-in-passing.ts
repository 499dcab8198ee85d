import { readLimited } from '#src/limited-body.ts';

/** R2 must know a stream's length, so a body that states none is held in memory, up to this. */
const MAX_UNSTATED_BYTES = 20_000_000;

/**
 * The same bytes, handed to `keep` on their way. Neither side runs ahead of the other, so a video
 * never fills the memory, and the last bytes leave only once `keep` has ended. It must not reject.
 */
export function keptInPassing(
  response: Response,
  keep: (body: ReadableStream | Uint8Array) => Promise<void>,
): { body: ReadableStream; done: Promise<void> } {
  const size = !response.headers.has('content-encoding') && response.headers.get('content-length');
  const toGuest = size ? new FixedLengthStream(Number(size)) : new IdentityTransformStream();
  const toBucket = size ? new FixedLengthStream(Number(size)) : new IdentityTransformStream();
  const kept = size ? keep(toBucket.readable) : keepWhole(toBucket.readable, keep);
  const [guest, bucket] = [toGuest.writable.getWriter(), toBucket.writable.getWriter()];
  // Either side may give up, and the other still gets everything.
  const ignore = (): void => undefined;
  const whileKeeping = (step: Promise<void>): Promise<void> =>
    Promise.race([step.catch(ignore), kept]);

  async function pump(): Promise<void> {
    let last: Uint8Array | undefined;
    for await (const chunk of response.body ?? []) {
      await Promise.all([
        whileKeeping(bucket.write(chunk)),
        last && guest.write(last).catch(ignore),
      ]);
      last = chunk;
    }
    await whileKeeping(bucket.close());
    await kept;
    if (last) await guest.write(last);
    await guest.close();
  }
  const done = pump().catch(async (error: unknown) => {
    await Promise.allSettled([guest.abort(error), bucket.abort(error)]);
  });
  return { body: toGuest.readable, done };
}

async function keepWhole(
  body: ReadableStream,
  keep: (body: Uint8Array) => Promise<void>,
): Promise<void> {
  const message = { headers: new Headers(), body };
  const bytes = await readLimited(message, MAX_UNSTATED_BYTES).catch(() => undefined);
  if (bytes) await keep(bytes);
}
