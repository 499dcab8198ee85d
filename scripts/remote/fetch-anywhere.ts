import { request, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';

export type Send = (url: string, init: RequestInit) => Promise<Response>;

/** `fetch`, but `*.localhost` is loopback as in a browser: not every resolver knows that. */
export const fetchAnywhere: Send = async (target, init) => {
  const url = new URL(target);
  if (!url.hostname.endsWith('.localhost')) return fetch(url, init);
  // `fetch` lets nobody set Host.
  const headers = { ...Object.fromEntries(new Headers(init.headers)), host: url.host };
  const body = init.body ? await new Response(init.body).bytes() : undefined;
  const options = { hostname: '127.0.0.1', method: init.method, headers };
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { ...options, signal: init.signal ?? undefined }, resolve)
      .on('error', reject)
      .end(body);
  });
  const bytes = new Uint8Array(await buffer(answer));
  return new Response(bytes.length > 0 ? bytes : null, {
    status: answer.statusCode,
    headers: Object.entries(answer.headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): [string, string] => [name, value]),
    ),
  });
};
