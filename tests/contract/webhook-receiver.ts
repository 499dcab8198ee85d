import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect } from 'vitest';
import { PT, type ScratchSite } from './scratch-site.ts';

/** Gives a function that does something, and answers every webhook that it caused. */
export function webhookReceiver(site: ScratchSite) {
  let received: { event: string; payload: unknown; body: string; headers: object }[] = [];
  let marker: string;
  const server = createServer(async (request, response) => {
    const { headers } = request;
    const body = await text(request);
    received.push({
      event: `${headers['umb-webhook-event']}`,
      payload: JSON.parse(body),
      body,
      headers,
    });
    response.end();
  });
  beforeAll(async () => {
    marker = await site.addPage('Marker', { parentId: await site.addRoot(), cultures: [PT] });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await site.cms.notify(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
  afterAll(() => void server.close());

  /**
   * Umbraco sends its queue in runs, each in any order, and ends one before the next begins. So a
   * first marker may overtake what came before it, but a second cannot.
   */
  async function drain() {
    const isMarker = ({ body }: { body: string }) => body.includes(marker);
    for (const count of [1, 2]) {
      await site.editor.publish({ id: marker, culture: PT });
      await expect.poll(() => received.filter(isMarker).length, { interval: 25 }).toBe(count);
    }
    const others = received.filter((webhook) => !isMarker(webhook));
    received = [];
    return others.sort((a, b) => a.event.localeCompare(b.event));
  }

  return async (action: () => unknown) => {
    await drain();
    await action();
    return drain();
  };
}
