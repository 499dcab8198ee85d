// `npm run test:package [tarball|git]`: installs the package in an empty folder, and publishes.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { demoId } from '#demo/content/ids.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { fetchAnywhere } from '#scripts/remote/fetch-anywhere.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { urlOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { SETTING_NAMES } from '#workers/runtime/settings.ts';

const SECRET = `planted-${crypto.randomUUID()}`;
const scratch = fs.mkdtempSync(join(tmpdir(), 'savoy-edge-package-'));

// The machine's own Node, and nothing that npm or the developer has set for this project.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|GIT_)/.test(name) && !SETTING_NAMES.includes(name),
    ),
  ),
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^npm_config_(registry|cache)$/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'inherit'],
  });

/** The working tree as a repository, with secrets wherever a developer's machine has them. */
function repository() {
  const folder = join(scratch, 'repository');
  const files = run(
    PROJECT_ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files
    .split('\0')
    .filter((name) => name && fs.existsSync(join(PROJECT_ROOT, name))))
    fs.cpSync(join(PROJECT_ROOT, file), join(folder, file));
  for (const file of [
    '.dev.vars',
    '.dev.vars.stage',
    '.env',
    'dist/server/.dev.vars',
    'workers/.dev.vars',
    'umbraco/.env',
    'umbraco/data/settings.json',
    'umbraco/host/bin/settings.json',
    'umbraco/host/obj/settings.json',
  ]) {
    fs.mkdirSync(join(folder, file, '..'), { recursive: true });
    fs.writeFileSync(join(folder, file), `OPS_TOKEN=${SECRET}\n`);
  }
  const git = (...args) =>
    run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message=Package');
  return folder;
}

function tarballOf(folder) {
  const tarball = join(
    scratch,
    run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim(),
  );
  assert.doesNotMatch(
    run(scratch, 'tar', '-tzf', tarball),
    /\/\.(dev\.vars|env)|\/baselines\/|\.test\./,
  );
  assert.ok(!run(scratch, 'tar', '-xzOf', tarball).includes(SECRET), 'The tarball holds a secret.');
  return tarball;
}

async function until(what, check) {
  for (const deadline = Date.now() + 600_000; !(await check()); await pause(500))
    assert.ok(Date.now() < deadline, `Gave up waiting for ${what}.`);
}

/** The demo CMS takes the next port. */
async function twoFreePorts() {
  const port = await claimPort(0);
  return claimPort(port + 1).then(() => port, twoFreePorts);
}

async function useInstalled(folder) {
  // Without npx the machine's Node runs the launcher, and the help loads every command.
  assert.match(
    run(folder, 'node', 'node_modules/savoy-edge/scripts/savoy-edge.js', '--help'),
    /doctor/,
  );
  const port = await twoFreePorts();
  const args = ['--no-install', 'savoy-edge', 'start', '--port', String(port)];
  const server = spawn('npx', args, { cwd: folder, env, detached: true });
  const closed = once(server, 'close');
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += text));
  try {
    await until(
      'the start',
      () => output.includes('hotelnext.localhost') || server.exitCode !== null,
    );
    assert.equal(server.exitCode, null, output);
    const read = async (url) => (await fetchAnywhere(url, {})).text();
    for (const site of SITES) {
      const home = urlOf(site, site.locales[0], '', { environment: 'local', port: String(port) });
      const response = await fetchAnywhere(home, {});
      assert.equal(response.status, 200, home);
      assert.match(await response.text(), new RegExp(`data-theme="${site.key}"`));
    }
    const page = `http://localhost:${port}/savoypalacehotel/en/rooms/ocean-suite`;
    assert.doesNotMatch(await read(page), /A hammock/);
    const change = {
      id: demoId('savoy-palace/ocean-suite'),
      culture: 'en-GB',
      properties: { bed: 'A hammock' },
    };
    const published = await fetch(`http://127.0.0.1:${port + 1}/demo/publish`, {
      method: 'POST',
      body: JSON.stringify(change),
    });
    assert.equal(published.status, 200);
    await until('the publish', async () => (await read(page)).includes('A hammock'));
  } finally {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGTERM');
    await closed;
  }
}

try {
  const source = repository();
  const ways = { tarball: () => tarballOf(source), git: () => `git+${pathToFileURL(source)}` };
  const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ways);
  console.log(`The machine's Node is ${run(scratch, 'node', '--version').trim()}.`);
  for (const way of asked) {
    assert.ok(way in ways, `Name tarball or git, not "${way}".`);
    const started = Date.now();
    const folder = join(scratch, way);
    fs.mkdirSync(folder);
    const options = [
      '--prefix',
      folder,
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ];
    run(folder, 'npm', 'install', ...options, ways[way]());
    await useInstalled(folder);
    const seconds = Math.round((Date.now() - started) / 1000);
    console.log(`ok ${way}: ${SITES.length} sites answer, and a publish goes live (${seconds} s)`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
