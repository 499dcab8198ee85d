// The production hosts on loopback, over HTTP/2 with Brotli as Cloudflare serves them.
// Elsewhere robots.txt disallows everything, which Lighthouse would rightly count against us.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, constants } from 'node:zlib';
import { startStack } from '#scripts/stack.ts';

const HOP_HEADERS = /^(connection|keep-alive|transfer-encoding|content-(length|encoding)|mf-)/;

/** Lighthouse's slow 4G. It is applied here, because the browser's own throttle spares a prefetch. */
const SLOW_LINE = { latencyMs: 150, bytesPerMs: 200 };
/** Where the peer's page is, on every host, so that it shares our styles, fonts and pictures. */
export const PEER_PATH = '/peer';

export async function productionEdge() {
  const stack = await startStack({
    settings: { ENVIRONMENT: 'production' },
    demo: { webhook: undefined },
  });
  // Kept, as an edge keeps them, so that the browser has the machine to itself when it is measured.
  const answers = new Map();
  const options = { slow: false, peer: undefined };
  async function answer(url, accept) {
    const { pathname } = new URL(url);
    const response =
      pathname === PEER_PATH || pathname.startsWith('/_next/')
        ? await fetch(new URL(pathname, options.peer))
        : await stack.fetch(url, { headers: { accept } });
    const headers = Object.fromEntries(
      [...response.headers].filter(([name]) => !HOP_HEADERS.test(name)),
    );
    let body = Buffer.from(await response.arrayBuffer());
    if (/text|javascript|json|xml/.test(headers['content-type'])) {
      body = brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } });
      headers['content-encoding'] = 'br';
    }
    return { status: response.status, headers, body };
  }
  const server = createSecureServer(
    { ...selfSigned(), allowHTTP1: true },
    async (request, response) => {
      const url = `https://${request.authority ?? request.headers.host}${request.url}`;
      const { accept = '*/*' } = request.headers;
      if (!answers.has(url + accept)) answers.set(url + accept, answer(url, accept));
      const { status, headers, body } = await answers.get(url + accept);
      if (options.slow) await sleep(SLOW_LINE.latencyMs + body.length / SLOW_LINE.bytesPerMs);
      response.writeHead(status, headers).end(body);
    },
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    options,
    fetch: stack.fetch,
    /** Every host resolves to this server, so the browser can reach nothing else. */
    browserArgs: [
      `--host-resolver-rules=MAP * 127.0.0.1:${server.address().port}`,
      '--ignore-certificate-errors',
      '--no-proxy-server',
    ],
    async close() {
      server.close();
      await stack.close();
    },
  };
}

function selfSigned() {
  const folder = mkdtempSync(join(tmpdir(), 'savoy-tls-'));
  const args =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -keyout key -out cert';
  execFileSync('openssl', args.split(' '), { cwd: folder, stdio: 'ignore' });
  const pair = { key: readFileSync(join(folder, 'key')), cert: readFileSync(join(folder, 'cert')) };
  rmSync(folder, { recursive: true });
  return pair;
}
