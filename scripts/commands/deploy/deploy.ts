import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import * as v from 'valibot';
import type { Environment } from '#src/sites/site.ts';
import { build, builtConfigIn } from '#scripts/build.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Send } from '#scripts/remote/fetch-anywhere.ts';
import { tokenIn, WorkerClient } from '#scripts/remote/worker-client.ts';
import { blanksOf, DeclaredSchema, readDeclared, type Declared } from '#scripts/environments.ts';
import { warmUpAloud } from '../warm/warm-up.ts';
import { addressOfDeployed, CODE_UPDATE, isLive } from './wait.ts';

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
    ...CODE_UPDATE,
    ...(dryRun ? ['--dry-run'] : []),
    ...(secretsFile ? ['--secrets-file', resolve(secretsFile)] : []),
  ]);
  if (dryRun) {
    console.log(`\nNothing was deployed. It needs ${declared.secrets.required.join(', ')}.`);
    if (blanks.length > 0) console.warn(`warning: ${unready}`);
    return;
  }

  const url = await addressOfDeployed(environment, declared.routes.length > 0, outside.send);
  if (!url) {
    console.log(
      'Deployed, but no host was seen to lead to it. If this is the first deploy, run `savoy-edge hosts rehearse`.',
    );
    return;
  }
  const worker = new WorkerClient(url, { ...credentials, send: outside.send });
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
