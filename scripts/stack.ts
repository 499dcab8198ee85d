// The whole product on loopback: the built Worker, its cron, and the demo CMS unless another is named.
import type { DemoCmsOptions } from '#demo/cms/options.ts';
import type { RunningDemoCms } from '#demo/cms/server.ts';
import { startDemo } from './stack/demo.ts';
import { startImageService } from './stack/image-service.ts';
import { randomSecrets, type LocalSettings } from './stack/local-settings.ts';
import type { MailService } from './stack/mail-service.ts';
import { claimPort } from './stack/ports.ts';
import { startWorker } from './stack/worker.ts';

const CRON_MS = 60_000;

export interface StackOptions {
  /** The demo CMS takes the next one. By default both take any that is free. */
  port?: number;
  /** Missing secrets are made up. `undefined` leaves one unset. */
  settings?: LocalSettings;
  demo?: DemoCmsOptions;
  stateFolder?: string;
  /** The `wrangler.json` of a build other than the one in `dist/`. */
  builtConfig?: string;
  /** Takes the place of the EMAIL binding. */
  mail?: MailService;
  onLog?: (line: string) => void;
}

export interface Stack {
  port: number;
  /** `http://localhost:<port>` */
  url: string;
  settings: LocalSettings;
  demo: RunningDemoCms | undefined;
  /** Takes a path, or a URL on any host. Follows no redirect. */
  fetch: (url: string, init?: RequestInit) => Promise<Response>;
  /** Runs the Worker's scheduled handler now. */
  cron: () => Promise<void>;
  /** A new Worker process: the local cache is empty, and Durable Objects keep what `stateFolder` holds. */
  restart: (changes?: LocalSettings) => Promise<void>;
  close: () => Promise<void>;
}

/** `dist/` must be built already. */
export async function startStack(options: StackOptions = {}): Promise<Stack> {
  const { stateFolder, builtConfig, mail, onLog = () => undefined } = options;
  const port = await claimPort(options.port ?? 0);
  const given: LocalSettings = { ...randomSecrets(), ...options.settings };
  const demo = given.UMBRACO_API_URL
    ? undefined
    : await startDemo(
        { site: port, cms: options.port ? await claimPort(port + 1) : 0 },
        given,
        options.demo,
      );
  const settings = demo?.settings ?? given;
  const url = `http://localhost:${port}`;
  const images = await startImageService();
  const boot = async (): ReturnType<typeof startWorker> => {
    const started = await startWorker({
      port,
      settings,
      stateFolder,
      builtConfig,
      mail,
      imageService: images.url,
      onLog,
    });
    await (await started.dispatchFetch(`${url}/api/health`)).arrayBuffer();
    return started;
  };
  let worker = await boot().catch(async (error: unknown) => {
    images.close();
    await demo?.close();
    throw error;
  });

  const send: Stack['fetch'] = async (target, init) => {
    // Miniflare declares its own copies of the fetch types.
    const request = { redirect: 'manual', ...init } as never;
    const dispatch = (): Promise<unknown> => worker.dispatchFetch(new URL(target, url), request);
    const response = (await dispatch().catch((error: unknown) => {
      if (wasHungUpOn(error)) return dispatch();
      throw error;
    })) as Response;
    // An unread body is cancelled when Miniflare's response is collected, or else holds up close().
    return new Response(response.body && (await response.arrayBuffer()), response);
  };
  const cron = async (): Promise<void> => {
    await (await send('/cdn-cgi/local/scheduled')).arrayBuffer();
  };
  const timer = setInterval(
    () => void cron().catch((error: unknown) => onLog(String(error))),
    CRON_MS,
  );
  return {
    port,
    url,
    settings,
    demo,
    cron,
    fetch: send,
    async restart(changes) {
      await worker.dispose();
      Object.assign(settings, changes);
      worker = await boot();
    },
    async close() {
      clearInterval(timer);
      await demo?.close();
      await worker.dispose();
      images.close();
    },
  };
}

/** workerd closes a connection after a body that it refused unread, as the next request is sent on it. */
function wasHungUpOn(error: unknown): boolean {
  const cause = error instanceof Error && error.cause;
  const code = cause instanceof Error && 'code' in cause && cause.code;
  return code === 'EPIPE' || code === 'ECONNRESET' || code === 'UND_ERR_SOCKET';
}
