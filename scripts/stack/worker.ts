// The built Worker in workerd. Miniflare runs it directly, which keeps each request's own host.
import { convertV4MiniflareOptions, Miniflare, type RemoteProxyConnectionString } from 'miniflare';
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unstable_getMiniflareWorkerOptions } from 'wrangler';
import { BUILT_CONFIG } from '../build.ts';
import type { LocalSettings } from './local-settings.ts';
import { mailThrough, type MailService } from './mail-service.ts';

export interface WorkerOptions {
  port: number;
  settings: LocalSettings;
  /** Where Durable Objects keep their data. Without it they last until the Worker stops. */
  stateFolder?: string;
  builtConfig?: string;
  mail?: MailService;
  /** The address of the service behind the IMAGES binding. */
  imageService: URL;
  /** Hears each line that the Worker logs. */
  onLog: (line: string) => void;
}

export async function startWorker({
  port,
  settings,
  stateFolder,
  builtConfig = BUILT_CONFIG,
  mail,
  imageService,
  onLog,
}: WorkerOptions): Promise<Miniflare> {
  const { workerOptions, main = '' } = unstable_getMiniflareWorkerOptions(builtConfig);
  const folder = dirname(builtConfig);
  const chunks = globSync('**/*.{mjs,js}', { cwd: folder }).map((file) => join(folder, file));
  const given = Object.entries(settings).flatMap(([name, value]) =>
    value ? [[name, value] as const] : [],
  );
  // The build keeps a copy of .dev.vars, which may be out of date.
  const { vars } = JSON.parse(readFileSync(builtConfig, 'utf8')) as {
    vars: Record<string, string>;
  };
  const post = mailThrough(mail);
  const worker = new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      port,
      cf: false,
      resourcePersistencePath: stateFolder,
      unsafeTriggerHandlers: true,
      handleStructuredLogs: ({ message }) => onLog(message),
      workers: [
        {
          ...workerOptions,
          ...post.options,
          images: {
            binding: 'IMAGES',
            // Miniflare brands the type, but takes any URL.
            remoteProxyConnectionString: imageService as RemoteProxyConnectionString,
          },
          name: 'savoy-edge',
          modulesRules: undefined,
          modulesRoot: folder,
          modules: [...new Set([main, ...chunks])].map((path) => ({ type: 'ESModule', path })),
          bindings: { ...vars, ...Object.fromEntries(given), LOCAL_PORT: String(port) },
        },
        ...post.workers,
      ],
    }),
  );
  await worker.ready;
  return worker;
}
