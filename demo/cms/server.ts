import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createDemoCms, type DemoCms } from './demo-cms.ts';
import type { DemoCmsOptions } from './options.ts';

export interface RunningDemoCms {
  url: string;
  cms: DemoCms;
  close: () => Promise<void>;
}

const HOST = '127.0.0.1';

/** Serves the demo CMS on loopback. Port 0 takes any free port. */
export async function startDemoCms({
  port,
  ...options
}: DemoCmsOptions & { port: number }): Promise<RunningDemoCms> {
  const cms = await createDemoCms(options);
  // Idle connections stay open: closing one just as a client reuses it would look like an outage.
  const server = createServer({ keepAliveTimeout: 0 }, (incoming, outgoing) => {
    serve(cms, incoming, outgoing).catch((error: unknown) => {
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(400, { 'Content-Type': 'text/plain' }).end(String(error));
    });
  });
  await once(server.listen(port, HOST), 'listening');
  // A listening TCP server's address is never a string or null.
  const address = server.address() as AddressInfo;
  return {
    url: `http://${HOST}:${address.port}`,
    cms,
    async close() {
      cms.setWebhook(undefined);
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function serve(
  cms: DemoCms,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const response = await cms.fetch(requestOf(incoming));
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  if (response.body) await pipeline(response.body, outgoing);
  else outgoing.end();
}

function requestOf(incoming: IncomingMessage): Request {
  const { method = 'GET', url = '/', headersDistinct } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(headersDistinct)) {
    for (const value of values) headers.append(name, value);
  }
  const hasBody = method !== 'GET' && method !== 'HEAD';
  // Node's web streams are the platform's, but the two are typed apart.
  const body = hasBody ? (Readable.toWeb(incoming) as ReadableStream<Uint8Array>) : null;
  const init = { method, headers, body, duplex: 'half' as const };
  return new Request(`http://${headers.get('Host') ?? HOST}${url}`, init);
}
