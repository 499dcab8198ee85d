import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { parseEnv } from 'node:util';
import * as v from 'valibot';
import type { Environment } from '#src/sites/site.ts';
import { VERSION_PATH, VersionSchema } from '#workers/ops/doctor/report.ts';
import { build, builtConfigIn } from '#scripts/build.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Send } from '#scripts/remote/fetch-anywhere.ts';
import { tokenIn, WorkerClient } from '#scripts/remote/worker-client.ts';
import {
  blanksOf,
  DeclaredSchema,
  hostsOf,
  readDeclared,
  type Declared,
} from '#scripts/environments.ts';
import { warmUpAloud } from '../warm/warm-up.ts';

const LIVE_WITHIN_SECONDS = 90;
const BuiltSchema = v.object({
  ...DeclaredSchema.entries,
  targetEnvironment: v.optional(v.string()),
});

export interface DeployOptions {
  dryRun?: boolean;
  /** The folder of an earlier build, to deploy in place of a new one. */
  from?: string;
  secretsFile?: string;
}

/** The two ways out to Cloudflare. */
export interface Outside {
  wranglerDeploy: (args: string[]) => Promise<string | undefined>;
  send: Send;
}

export async function deploy(
  environment: Environment,
  { dryRun, from, secretsFile }: DeployOptions,
  outside: Outside,
): Promise<void> {
  const secrets = secretsFile ? readSecrets(secretsFile) : {};
  const folder = from ? resolve(from) : join(PROJECT_ROOT, '.cache/builds', environment);
  const declared = from ? readBuilt(folder, environment) : await readDeclared(environment);
  const blanks = blanksOf(environment, declared).map((blank) => `\n- ${blank}`);
  const unready = `${environment} is not ready to deploy.${blanks.join('')}`;
  if (blanks.length > 0 && !dryRun) throw new Error(unready);
  // Not from .dev.vars, whose token is the local Worker's.
  const credentials = tokenIn(secrets, process.env);
  if (!credentials.token && !dryRun)
    console.warn('warning: The warm-up will need CACHE_TOKEN or OPS_TOKEN in the environment.');
  if (!from) {
    console.log(`Building for ${environment} in ${folder}…`);
    build({ environment, folder });
    readBuilt(folder, environment);
  }

  const version = await outside.wranglerDeploy([
    ...['--config', builtConfigIn(folder)],
    ...(dryRun ? ['--dry-run'] : []),
    ...(secretsFile ? ['--secrets-file', resolve(secretsFile)] : []),
  ]);
  if (dryRun) {
    console.log(`\nNothing was deployed. It needs ${declared.secrets.required.join(', ')}.`);
    if (blanks.length > 0) console.warn(`warning: ${unready}`);
    return;
  }

  const worker = new WorkerClient(`https://${hostsOf(environment)[0]}`, {
    ...credentials,
    send: outside.send,
  });
  console.log(`Deployed to ${worker.url}.`);
  if (!(await isLive(worker, version)))
    console.warn('warning: The new version was not seen to answer, so this may warm the old one.');
  await warmUpAloud(worker);
}

/** wrangler itself would send a local build to any environment without a word. */
function readBuilt(folder: string, environment: Environment): Declared {
  const file = builtConfigIn(folder);
  if (!existsSync(file)) throw new Error(`${folder} holds no build: ${file} is missing.`);
  const built = v.parse(BuiltSchema, JSON.parse(readFileSync(file, 'utf8')));
  const madeFor = [built.targetEnvironment ?? 'local', built.vars.ENVIRONMENT];
  const other = madeFor.findIndex((name) => name !== environment);
  if (other === -1) return built;
  throw new Error(
    `The build in ${folder} was made for ${String(madeFor[other])}, not ${environment}. ` +
      `Make one with \`savoy-edge deploy ${environment} --dry-run\`.`,
  );
}

/** In either of the forms that wrangler takes. */
function readSecrets(file: string): Record<string, string | undefined> {
  if (!existsSync(file)) throw new Error(`There is no secrets file at ${file}.`);
  // Trimming also takes the byte order mark of a file saved on Windows.
  const text = readFileSync(file, 'utf8').trim();
  const token = v.optional(v.string());
  try {
    const secrets: unknown = text.startsWith('{') ? JSON.parse(text) : parseEnv(text);
    return v.parse(v.object({ OPS_TOKEN: token, CACHE_TOKEN: token }), secrets);
  } catch {
    // The parser's own message would quote the file.
    throw new Error(`${file} must hold NAME=value lines, or a JSON object of texts.`);
  }
}

/** Each version has a cache of its own, and the old one may answer for some seconds more. */
async function isLive(worker: WorkerClient, version: string | undefined): Promise<boolean> {
  for (let waited = 0; version && worker.token && waited < LIVE_WITHIN_SECONDS; waited += 1) {
    const answer = await worker.call('GET', VERSION_PATH, VersionSchema).catch(() => undefined);
    if (answer?.version === version) return true;
    if (waited === 0) console.log('Waiting for the new version to answer…');
    await pause(1000);
  }
  return false;
}
