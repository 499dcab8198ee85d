/** The whole body, or nothing once it passes `maxBytes`, whatever `Content-Length` claims. */
export async function readLimited(
  message: Pick<Response, 'headers' | 'body'>,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = message.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  let tooLong = Number(message.headers.get('content-length')) > maxBytes;
  while (reader && !tooLong) {
    const chunk = await reader.read();
    if (chunk.done) break;
    chunks.push(chunk.value);
    size += chunk.value.byteLength;
    tooLong = size > maxBytes;
  }
  if (tooLong) {
    await reader?.cancel();
    return undefined;
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.byteLength;
  }
  return bytes;
}
