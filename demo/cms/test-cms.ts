// Two tiny hotels, a clock that a test moves, and a record of the webhooks sent.
import type { DemoContent, DemoDocument, DemoProperties } from '../content/model.ts';
import { DELIVERY_PATH } from './delivery/delivery-api.ts';
import { createDemoCms, type DemoCms } from './demo-cms.ts';
import type { DemoCmsOptions } from './options.ts';

const guid = (n: number): string => `5a701000-0000-4000-8000-${String(n).padStart(12, '0')}`;

export const ID = {
  group: guid(1),
  palace: guid(2),
  home: guid(101),
  rooms: guid(102),
  suite: guid(103),
  offer: guid(104),
  groupRooms: guid(105),
  picture: guid(201),
};

function block(n: number, contentType: string, properties: DemoProperties): object {
  return { content: { id: guid(n), contentType, properties } };
}

const homeProperties = {
  imageDesktop: [{ id: ID.picture }],
  modules: {
    items: [
      block(301, 'richText', {
        title: { items: [block(302, 'htmlHeading', { text: 'Olá', html: 'h1' })] },
        body: {
          markup:
            `<p>A &amp; <a href="/{localLink:${ID.suite}}#x" type="document">suite</a></p>` +
            `<img data-udi="umb://media/${ID.picture.replaceAll('-', '')}" alt="Mar">`,
          blocks: [],
        },
      }),
      block(303, 'featuredCards', { pages: [{ id: ID.suite }] }),
    ],
  },
};

const palaceProperties = {
  notFoundLinks: [
    { linkType: 'Content', destinationId: ID.suite },
    { linkType: 'External', url: 'https://example.com/', queryString: '?a=1' },
  ],
};

function page(
  id: string,
  parentId: string | null,
  contentType: string,
  [pt, en]: [string | null, string],
  properties: DemoProperties = {},
): DemoDocument {
  const cultures = {
    ...(pt && { 'pt-PT': { name: pt, properties } }),
    'en-GB': { name: en, properties },
  };
  return { id, parentId, contentType, cultures };
}

export const CONTENT: DemoContent = {
  documents: [
    page(ID.group, null, 'siteRoot', ['Grupo', 'Group']),
    page(ID.groupRooms, ID.group, 'contentPage', ['Quartos', 'Rooms']),
    page(ID.palace, null, 'siteRoot', ['Palace', 'Palace'], palaceProperties),
    page(ID.home, ID.palace, 'homePage', ['Início', 'Home'], homeProperties),
    page(ID.rooms, ID.palace, 'roomsListPage', ['Quartos', 'Rooms']),
    page(ID.suite, ID.rooms, 'roomDetailPage', ['Suíte Mar', 'Sea Suite'], { summary: 'Vista' }),
    page(ID.offer, ID.palace, 'contentPage', [null, 'Offer']),
  ],
  media: [
    {
      id: ID.picture,
      name: 'Sea',
      fileName: 'sea.jpg',
      drawing: { scene: 'sea', site: 'savoy-palace', seed: 1, crop: 'desktop' },
      focalPoint: null,
    },
  ],
};

interface TestCms {
  cms: DemoCms;
  webhooks: Request[];
  /** The events sent since the last call. */
  events: () => Promise<string[]>;
  advance: (ms: number) => Promise<void>;
  request: (path: string, init?: RequestInit) => Promise<Response>;
  /** The Delivery API, below Savoy Palace unless the headers say otherwise. */
  get: (path: string, headers?: Record<string, string>) => Promise<Response>;
  read: (path: string, headers?: Record<string, string>) => Promise<unknown>;
}

export async function testCms(options: DemoCmsOptions = {}, webhookStatus = 200): Promise<TestCms> {
  let now = Date.parse('2026-06-01T00:00:00Z');
  const timers = new Set<{ at: number; run: () => void }>();
  const webhooks: Request[] = [];
  const cms = await createDemoCms({
    content: CONTENT,
    apiKey: 'key',
    draw: ({ seed }) => Promise.resolve(Buffer.from(`picture ${seed}`)),
    clock: { now: () => now, setTimeout: (run, ms) => timers.add({ at: now + ms, run }) },
    webhook: { url: 'http://localhost/hook', secret: 'secret' },
    deliver(webhook) {
      webhooks.push(webhook);
      return Promise.resolve(new Response(null, { status: webhookStatus }));
    },
    ...options,
  });
  const request: TestCms['request'] = (path, init) =>
    cms.fetch(new Request(`http://localhost${path}`, init));
  const get: TestCms['get'] = (path, headers) =>
    request(DELIVERY_PATH + path, { headers: { 'Start-Item': ID.palace, ...headers } });
  return {
    cms,
    webhooks,
    request,
    get,
    read: async (path, headers) => (await get(path, headers)).json(),
    async events() {
      await cms.webhooksAnswered();
      return webhooks.splice(0).map(({ headers }) => headers.get('Umb-Webhook-Event') ?? '');
    },
    async advance(ms) {
      await cms.webhooksAnswered();
      now += ms;
      for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.run();
      await cms.webhooksAnswered();
    },
  };
}
