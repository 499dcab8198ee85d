import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { build, BUILT_CONFIG, builtConfigIn } from '../../scripts/build.ts';
import { DEPLOYED, hostsOf } from '../../scripts/deploy/environments.ts';
import { wranglerDeploy } from '../../scripts/deploy/wrangler.ts';
import { PROJECT_ROOT } from '../../scripts/project.ts';
import { savoyEdge, temporaryFolder } from './loopback.ts';

const BUILD_MS = 400_000;
const SECRET = 'a-secret-of-the-machine-that-builds';
const builds = temporaryFolder();
const configOf = (file) => JSON.parse(readFileSync(file, 'utf8'));
const filesOf = (folder) =>
  globSync('**/*.{mjs,js,json,html}', { cwd: folder }).map((file) =>
    readFileSync(join(folder, file), 'utf8'),
  );

/** By the source maps, and by the bundler's own marks, which name what went into each chunk. */
const sourcesOf = (folder) => [
  ...globSync('**/*.map', { cwd: folder }).flatMap((file) => configOf(join(folder, file)).sources),
  ...filesOf(folder).flatMap((code) => code.match(/(?<=\/\/#region ).+/g) ?? []),
];
const FORBIDDEN = /(^|\.\.\/)(demo|workshop|tests)\/|cache\/local-cache|\.stories\./;

const local = configOf(BUILT_CONFIG);
const namespaces = new Set(local.ratelimits.map((limit) => limit.namespace_id));

function expectCacheBehindGateway(config) {
  expect(config.cache?.enabled ?? false).toBe(false);
  expect(config.exports.default.cache).toEqual({ enabled: false });
  expect(config.exports.Pages.cache).toEqual({ enabled: true });
}

test(
  'local: the gateway is uncached, Pages is cached, and wrangler would deploy it',
  async () => {
    expectCacheBehindGateway(local);
    vi.stubEnv('WRANGLER_SEND_METRICS', 'false');
    await wranglerDeploy(['--config', BUILT_CONFIG, '--dry-run']);
    // So the search below would find it.
    expect(sourcesOf(join(BUILT_CONFIG, '..')).some((source) => FORBIDDEN.test(source))).toBe(true);
  },
  BUILD_MS,
);

describe.each(DEPLOYED)('%s', (environment) => {
  const folder = join(builds, environment);
  const gated = environment === 'dev' || environment === 'stage';

  test(
    'builds without touching dist/, and passes wrangler’s dry run',
    { timeout: BUILD_MS },
    async () => {
      vi.stubEnv('OPS_TOKEN', SECRET);
      build({ environment, folder });
      expect(configOf(BUILT_CONFIG)).toEqual(local);
      const { code, output } = await savoyEdge([
        'deploy',
        environment,
        '--dry-run',
        '--from',
        folder,
      ]);
      expect(output).toMatch(/--dry-run: exiting now.*Nothing was deployed/s);
      expect(code).toBe(0);
    },
  );

  test('has its own hosts, bindings and secrets', () => {
    const config = configOf(builtConfigIn(folder));
    expectCacheBehindGateway(config);
    expect(config).toMatchObject({
      name: `savoy-edge-${environment}`,
      workers_dev: false,
      preview_urls: false,
      vars: { ENVIRONMENT: environment, PAGE_CACHE: 'cloudflare', GATE_ENABLED: String(gated) },
      triggers: { crons: ['* * * * *'] },
      exports: local.exports,
      images: local.images,
      send_email: local.send_email,
      version_metadata: local.version_metadata,
      ratelimits: local.ratelimits.map(({ name, simple }) => ({ name, simple })),
    });
    expect(config.routes).toEqual(
      hostsOf(environment).map((pattern) => ({ pattern, custom_domain: true })),
    );
    const secrets = ['UMBRACO_API_KEY', 'REVALIDATE_SECRET', 'OPS_TOKEN', 'PREVIEW_SECRET'];
    expect(config.secrets.required).toEqual([
      ...secrets,
      ...(gated ? ['GATE_PASSWORD', 'GATE_SECRET'] : []),
    ]);
    for (const { namespace_id: id } of config.ratelimits) {
      expect(namespaces).not.toContain(id);
      namespaces.add(id);
    }
  });

  test('holds nothing of the demo, the workshop, the local cache or this machine’s secrets', () => {
    const sources = sourcesOf(folder).map((source) => source.replace(PROJECT_ROOT.slice(1), ''));
    expect(sources).toContainEqual(expect.stringContaining('workers/gateway/gateway.ts'));
    expect(
      sources.filter((source) => !source.includes('node_modules') && FORBIDDEN.test(source)),
    ).toEqual([]);
    expect(filesOf(folder).some((code) => code.includes(SECRET))).toBe(false);
    expect(existsSync(join(folder, 'server/.dev.vars'))).toBe(false);
  });
});

test.each([
  ['dev', join(builds, 'dev')],
  ['local', join(PROJECT_ROOT, 'dist')],
])('a build made for %s is refused for stage', async (madeFor, folder) => {
  expect(await savoyEdge(['deploy', 'stage', '--dry-run', '--from', folder])).toEqual({
    code: 1,
    output: expect.stringContaining(`was made for ${madeFor}, not stage`),
  });
});
