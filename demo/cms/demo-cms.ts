import { loadContentModel } from '#scripts/content-model.ts';
import { defaultLocaleOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import type { DemoContent, Drawing } from '../content/model.ts';
import { createBackoffice } from './backoffice.ts';
import { createCommands, type Commands } from './commands/commands.ts';
import { problem } from './delivery/answer.ts';
import { createDeliveryApi, DELIVERY_PATH, responseOf } from './delivery/delivery-api.ts';
import { mediaFile } from './delivery/media-files.ts';
import type { DemoCmsOptions, WebhookTarget } from './options.ts';
import { Store, type StoreOptions } from './store/store.ts';
import { Webhooks } from './webhooks.ts';

export interface DemoCms extends Commands {
  /** The Delivery API, media files, the commands and the editor's page. */
  fetch: (request: Request) => Promise<Response>;
  stats: () => { requests: number };
  /** Without a target, webhooks and their retries stop. */
  setWebhook: (target: WebhookTarget | undefined) => void;
  setSitePort: (port: number) => void;
  /** Resolves when the webhooks under way have been answered, or after five seconds. */
  webhooksAnswered: () => Promise<void>;
}

/** An Umbraco in memory, with no socket. */
export async function createDemoCms(options: DemoCmsOptions = {}): Promise<DemoCms> {
  const content = options.content ?? (await import('../content/index.ts')).demoContent();
  const model = options.model ?? (await loadContentModel());
  const draw = options.draw ?? drawPicture;
  const store = new Store({ ...options, content, model, draw, cultures: culturesOf(content) });
  const webhooks = new Webhooks(store);
  const commands = createCommands(store, webhooks);
  const deliveryApi = createDeliveryApi(store);
  let requests = 0;
  const stats = (): { requests: number } => ({ requests });
  const backoffice = createBackoffice({ store, commands, webhooks, stats });

  /** Reads first and waits afterwards, so a slow answer can be out of date when it arrives. */
  async function withFaults(answer: () => Response | Promise<Response>): Promise<Response> {
    const { down, rubbish, delayMs } = store.faults;
    let response: Response;
    try {
      if (down) response = responseOf(problem(503, 'Service Unavailable'));
      else response = rubbish ? rubbishResponse() : await answer();
    } catch (error) {
      response = responseOf(problem(500, 'Internal Server Error', { detail: String(error) }));
    }
    if (delayMs) await new Promise<void>((resolve) => store.clock.setTimeout(resolve, delayMs));
    return response;
  }

  return {
    ...commands,
    stats,
    async fetch(request) {
      const url = new URL(request.url);
      if (url.pathname.startsWith(`${DELIVERY_PATH}/`)) {
        requests += 1;
        return withFaults(() => deliveryApi(request, url));
      }
      if (url.pathname.startsWith('/media/') || store.media.atPath(url.pathname)) {
        return withFaults(() => mediaFile(request, url, store.media));
      }
      return backoffice.fetch(request);
    },
    setWebhook(target) {
      webhooks.target = target;
    },
    setSitePort(port) {
      store.options.sitePort = port;
    },
    webhooksAnswered: () => webhooks.answered(),
  };
}

/** Loaded late: most uses of the CMS never ask for a picture. */
async function drawPicture(drawing: Drawing): Promise<Uint8Array> {
  return (await import('../pictures/stored.ts')).storedPicture(drawing);
}

function culturesOf(content: DemoContent): StoreOptions['cultures'] {
  const [first, ...others] = new Set([
    ...SITES.flatMap((site) => [defaultLocaleOf(site), ...site.locales]).map(
      ({ culture }) => culture,
    ),
    ...content.documents.flatMap(({ cultures }) => Object.keys(cultures)),
  ]);
  if (!first) throw new Error('The demo CMS needs a language, but no site or document has one.');
  return [first, ...others];
}

/** What a proxy in front of a broken CMS might send. */
function rubbishResponse(): Response {
  return new Response('<!doctype html><title>Maintenance</title><p>Back soon.', {
    headers: { 'Content-Type': 'text/html; charset=utf-8' },
  });
}
