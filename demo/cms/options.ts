import type { ContentModel } from '#scripts/content-model.ts';
import type { DemoContent, Drawing } from '../content/model.ts';
import type { Hostnames, Route } from './store/routes.ts';

export interface Clock {
  now: () => number;
  setTimeout: (run: () => void, ms: number) => unknown;
}

/** Its timers never keep the process alive. */
export const SYSTEM_CLOCK: Clock = {
  now: () => Date.now(),
  setTimeout: (run, ms) => setTimeout(run, ms).unref(),
};

export interface WebhookTarget {
  url: string;
  /** The key of `X-Webhook-Signature`. */
  secret?: string;
  /** Sent as a bearer token, which is all that a stock Umbraco can do. */
  token?: string;
}

export interface RoutedItem {
  id: string;
  contentType: string;
  route: Route;
}

export interface DemoCmsOptions {
  content?: DemoContent;
  model?: ContentModel;
  draw?: (drawing: Drawing) => Promise<Uint8Array>;
  /** Needed for `Preview`, and for everything when `publicAccess` is false. */
  apiKey?: string;
  publicAccess?: boolean;
  webhook?: WebhookTarget;
  /** The fetch that sends webhooks. */
  deliver?: (request: Request) => Promise<Response>;
  clock?: Clock;
  hostnames?: Hostnames;
  richTextAsJson?: boolean;
  mediaApi?: boolean;
  /** Also send the webhooks for move, trash and sort, which a stock Umbraco does not offer. */
  allEvents?: boolean;
  payload?: 'legacy' | 'minimal';
  sitePort?: number;
  pageUrl?: (item: RoutedItem, culture: string) => string | undefined;
  /** Gives the editor's page a Preview button. */
  previewUrl?: (id: string, culture: string) => Promise<string>;
  /** Gives it the page view: posts an unsaved document to the Worker. */
  renderUnsaved?: (id: string, culture: string, document: object) => Promise<Response>;
}
