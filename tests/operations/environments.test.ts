// A build takes ten seconds, so only production's is made unless BUILD_EVERY_ENVIRONMENT is set.
// The others are then read as wrangler resolves them, which is what a build writes.
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { unstable_readConfig } from 'wrangler';
import { build, BUILT_CONFIG, builtConfigIn } from '#scripts/build.ts';
import { deploy } from '#scripts/commands/deploy/deploy.ts';
import { DEPLOYED, hostsOf } from '#scripts/environments.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { CUSTOM_BUDGET } from '#workers/runtime/rate-limit.ts';
import { savoyEdge, temporaryFolder } from './loopback.ts';

const BUILT = process.env.BUILD_EVERY_ENVIRONMENT ? DEPLOYED : ['production'];
const BUILD_MS = 400_000;
const SECRET = 'a-secret-of-the-machine-that-builds';
const FORBIDDEN = /^(demo|workshop|tests)\/|cache\/local-cache|\.stories\./;

const builds = temporaryFolder();
const configOf = (file) => JSON.parse(readFileSync(file, 'utf8'));
const local = configOf(BUILT_CONFIG);
const resolved = (env) =>
  unstable_readConfig({ config: join(PROJECT_ROOT, 'wrangler.toml'), env }, { hideWarnings: true });
const filesOf = (folder) =>
  globSync('**/*.{mjs,js,json,html}', { cwd: folder }).map((file) =>
    readFileSync(join(folder, file), 'utf8'),
  );
/** The source maps name what went into each chunk of the Worker. */
const sourcesOf = (folder) =>
  globSync('server/**/*.map', { cwd: folder })
    .flatMap((map) =>
      configOf(join(folder, map)).sources.map((source) => resolve(folder, map, '..', source)),
    )
    .map((source) => relative(PROJECT_ROOT, source))
    .filter((source) => !source.includes('node_modules'));

function expectCacheBehindGateway(config) {
  expect(config.cache?.enabled ?? false).toBe(false);
  expect(config.exports.default.cache).toEqual({ enabled: false });
  expect(config.exports.Pages.cache).toEqual({ enabled: true });
}

function expectConfigFor(environment, config) {
  const gated = environment === 'dev' || environment === 'stage';
  expectCacheBehindGateway(config);
  expect(config).toMatchObject({
    name: `savoy-edge-${environment}`,
    workers_dev: false,
    preview_urls: false,
    vars: {
      ENVIRONMENT: environment,
      PAGE_CACHE: 'cloudflare',
      DATA_LOCATION: 'eu',
      GATE_ENABLED: String(gated),
    },
    triggers: { crons: ['* * * * *'] },
    observability: { enabled: true, redact_query_string: true, logs: { invocation_logs: false } },
    exports: local.exports,
    images: local.images,
    send_email: local.send_email,
    version_metadata: local.version_metadata,
    ratelimits: local.ratelimits.map(({ name, simple }) => ({ name, simple })),
    routes: (environment === 'production' ? [] : hostsOf(environment)).map((pattern) => ({
      pattern,
      custom_domain: true,
    })),
  });
  const secrets = ['UMBRACO_API_KEY', 'REVALIDATE_SECRET', 'OPS_TOKEN', 'PREVIEW_SECRET'];
  expect(config.secrets.required).toEqual([
    ...secrets,
    ...(gated ? ['GATE_PASSWORD', 'GATE_SECRET'] : []),
  ]);
}

test('the local build has the gateway uncached, Pages cached, and the stated rate limits', () => {
  expectCacheBehindGateway(local);
  expect(local.ratelimits).toMatchObject([
    { name: 'FORMS_LIMIT', simple: { limit: 5, period: 60 } },
    { name: 'SEARCH_LIMIT', simple: { limit: 20, period: 60 } },
    { name: 'GATE_LIMIT', simple: { limit: 10, period: 60 } },
    { name: 'CUSTOM_LIMIT', simple: { limit: CUSTOM_BUDGET, period: 60 } },
  ]);
});

test.each(DEPLOYED)('%s has its own hosts, bindings and secrets', (environment) => {
  expectConfigFor(environment, resolved(environment));
});

test('no two rate limits share their counters', () => {
  const limits = [local, ...DEPLOYED.map(resolved)].flatMap(({ ratelimits }) => ratelimits);
  expect(new Set(limits.map((limit) => limit.namespace_id)).size).toBe(limits.length);
});

describe.each(BUILT)('the build for %s', (environment) => {
  const folder = join(builds, environment);

  test(
    'has that config, leaves dist/ alone, and passes wrangler’s dry run',
    { timeout: BUILD_MS },
    async () => {
      vi.stubEnv('OPS_TOKEN', SECRET);
      build({ environment, folder });
      expectConfigFor(environment, configOf(builtConfigIn(folder)));
      expect(configOf(BUILT_CONFIG)).toEqual(local);
      expect(await savoyEdge(['deploy', environment, '--dry-run', '--from', folder])).toEqual({
        code: 0,
        output: expect.stringMatching(/--dry-run: exiting now.*Nothing was deployed/s),
      });
    },
  );

  test('keeps its static files on HTTPS, and outside production out of search engines', () => {
    const headers = readFileSync(join(folder, 'client/_headers'), 'utf8');
    expect(headers).toContain('Strict-Transport-Security: ');
    expect(headers.includes('X-Robots-Tag: noindex')).toBe(environment !== 'production');
  });

  test('holds nothing of the demo, the workshop, the local cache or this machine’s secrets', () => {
    const forbiddenIn = (built) => sourcesOf(built).filter((source) => FORBIDDEN.test(source));
    // So the search can find one.
    expect(forbiddenIn(join(PROJECT_ROOT, 'dist'))).toContain('workers/cache/local-cache.ts');
    expect(sourcesOf(folder)).toContain('workers/gateway/gateway.ts');
    expect(forbiddenIn(folder)).toEqual([]);
    expect(filesOf(folder).some((code) => code.includes(SECRET))).toBe(false);
    expect(existsSync(join(folder, 'server/.dev.vars'))).toBe(false);
  });
});

test.each([
  ['production', join(builds, 'production')],
  ['local', join(PROJECT_ROOT, 'dist')],
])('a build made for %s is refused for stage', async (madeFor, from) => {
  const outside = { wranglerDeploy: vi.fn(), send: vi.fn() };
  await expect(deploy('stage', { from }, outside)).rejects.toThrow(
    `was made for ${madeFor}, not stage`,
  );
  expect(outside.wranglerDeploy).not.toHaveBeenCalled();
});
