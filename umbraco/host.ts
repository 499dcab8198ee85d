// Builds and runs the real Umbraco in host/, on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import * as v from 'valibot';

const PROJECT = join(import.meta.dirname, 'host');
const BOOT_TIMEOUT_MS = 240_000;
const LOG_LINES = 60;

export const EDITOR_EMAIL = 'editor@example.com';

const SecretsSchema = v.object({
  version: v.literal(1),
  editorPassword: v.string(),
  apiKey: v.string(),
  clientSecret: v.string(),
  revalidateSecret: v.string(),
  previewSecret: v.string(),
});
type Secrets = v.InferOutput<typeof SecretsSchema>;

/** Umbraco finds no composer in an assembly that it does not scan. */
const STOCK = {
  SavoyEdge__Stock: 'true',
  Umbraco__CMS__TypeFinder__AdditionalAssemblyExclusionEntries__0: 'SavoyEdge.Umbraco,',
  Umbraco__CMS__Webhook__PayloadType: 'Legacy',
  Umbraco__CMS__DeliveryApi__Media__Enabled: 'false',
};

interface HostOptions {
  /** Holds the database, media and secrets. An empty folder gets a new install. */
  data: string;
  port: number;
  /** Where preview links lead. */
  site: string;
  /** The Worker's `CACHE_TOKEN`. */
  cacheToken?: string;
  /** As version 17 comes: no composer, Legacy webhook payloads and no Media API. */
  stock?: boolean;
  /** Further settings, as environment variables. */
  configuration?: Record<string, string>;
}

export interface Umbraco extends Secrets {
  url: string;
  clientId: string;
  /** Point a Worker at it. */
  settings: Record<string, string | undefined>;
  /** Resolves if it stops without being told to. */
  crashed: Promise<void>;
  /** The last lines that it printed. */
  log: () => string;
  close: () => Promise<void>;
}

export function buildUmbraco(): void {
  const sdks = spawnSync('dotnet', ['--list-sdks'], { encoding: 'utf8' });
  if (sdks.error || !/^[1-9]\d\./m.test(sdks.stdout)) {
    throw new Error('Umbraco needs the .NET 10 SDK. Install it, or run `npm start` without it.');
  }
  const build = spawnSync('dotnet', ['build', '-c', 'Release', '--disable-build-servers'], {
    cwd: PROJECT,
    encoding: 'utf8',
  });
  if (build.status !== 0) throw new Error(`Umbraco did not build:\n${build.stdout}${build.stderr}`);
}

export async function startUmbraco(options: HostOptions): Promise<Umbraco> {
  const { data, port, site, cacheToken, stock } = options;
  mkdirSync(join(data, 'wwwroot', 'media'), { recursive: true });
  const secrets = secretsIn(data);
  const clientId = 'umbraco-back-office-savoy-edge';
  const child = spawn(
    'dotnet',
    [join(PROJECT, 'bin/Release/net10.0/Host.dll'), '--urls', `http://127.0.0.1:${port}`],
    {
      cwd: data,
      env: {
        ...process.env,
        ...(stock && STOCK),
        ...options.configuration,
        SavoyEdge__SiteUrl: site,
        SavoyEdge__CacheToken: cacheToken,
        SavoyEdge__PreviewSecret: secrets.previewSecret,
        SavoyEdge__ClientId: clientId,
        SavoyEdge__ClientSecret: secrets.clientSecret,
        SavoyEdge__RevalidateSecret: secrets.revalidateSecret,
        Umbraco__CMS__DeliveryApi__ApiKey: secrets.apiKey,
        Umbraco__CMS__Unattended__UnattendedUserEmail: EDITOR_EMAIL,
        Umbraco__CMS__Unattended__UnattendedUserPassword: secrets.editorPassword,
      },
    },
  );
  const closed = once(child, 'close');
  const lines: string[] = [];
  const log = (): string => lines.join('\n');

  const url = await new Promise<string>((resolve, reject) => {
    const timer = setTimeout(() => {
      lines.push(`It was not ready after ${BOOT_TIMEOUT_MS / 1000} seconds.`);
      child.kill('SIGKILL');
    }, BOOT_TIMEOUT_MS);
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (lines.push(line.slice(0, 300)) > LOG_LINES) lines.shift();
        const address = /^Umbraco is ready at (\S+)/.exec(line)?.[1];
        if (!address) return;
        clearTimeout(timer);
        resolve(address);
      });
    }
    closed.then(() => {
      clearTimeout(timer);
      reject(new Error(`Umbraco did not start:\n${log()}`));
    }, reject);
  });

  let closing = false;
  const crashed = new Promise<void>((resolve) => {
    // Ctrl-C reaches it directly, and it then leaves with 0.
    child.once('close', (code) => !closing && code !== 0 && resolve());
  });

  async function close(): Promise<void> {
    closing = true;
    const timer = setTimeout(() => child.kill('SIGKILL'), 15_000);
    child.stdin.destroy();
    await closed;
    clearTimeout(timer);
  }

  const settings = {
    UMBRACO_API_URL: url,
    UMBRACO_API_KEY: secrets.apiKey,
    REVALIDATE_SECRET: secrets.revalidateSecret,
    PREVIEW_SECRET: secrets.previewSecret,
    ...(cacheToken && { CACHE_TOKEN: cacheToken }),
    // Whatever `.dev.vars` says of these is about another CMS.
    UMBRACO_MEDIA_URL: undefined,
    UMBRACO_CDN_URL: undefined,
    UMBRACO_BACKOFFICE_URL: undefined,
  };
  return { ...secrets, url, clientId, settings, crashed, log, close };
}

function secretsIn(data: string): Secrets {
  const file = join(data, 'secrets.json');
  if (existsSync(file)) return v.parse(SecretsSchema, JSON.parse(readFileSync(file, 'utf8')));
  const random = (bytes = 24): string => randomBytes(bytes).toString('hex');
  const secrets: Secrets = {
    version: 1,
    editorPassword: random(10),
    apiKey: random(),
    clientSecret: random(),
    revalidateSecret: random(),
    previewSecret: random(),
  };
  writeFileSync(file, JSON.stringify(secrets, null, 2), { mode: 0o600 });
  return secrets;
}
