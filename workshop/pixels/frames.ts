// Builds every story to a plain file, and serves those files to the browser.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getMimeType } from 'hono/utils/mime';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { messageOf } from '#src/log.ts';

const FRAMES = join(PROJECT_ROOT, '.cache/workshop/frames');
const STAMP = join(FRAMES, '.sources');
const SOURCES = ['{src,modules,themes,public,workshop}/**/*', 'package*.json'];

/** Does nothing when the last build was of these very sources. */
export function buildFrames(): void {
  const hash = createHash('sha256');
  const files = globSync(SOURCES, { cwd: PROJECT_ROOT, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => !/[\\/]baselines[\\/]|\.test\./.test(file.slice(PROJECT_ROOT.length)));
  for (const file of files.sort()) hash.update(file).update(readFileSync(file));
  const sources = hash.digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources) return;

  rmSync(STAMP, { force: true });
  const astro = fileURLToPath(new URL('bin/astro.mjs', import.meta.resolve('astro/package.json')));
  // A test runner's variables, or the workshop's, would make this a development build.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|(DEV|PROD|MODE|SSR|TEST|BASE_URL)$)/.test(name),
  );
  const result = spawnSync(
    process.execPath,
    [astro, 'build', '--config', 'workshop/astro.config.ts'],
    {
      cwd: PROJECT_ROOT,
      env: { ...Object.fromEntries(inherited), NODE_ENV: 'production' },
      encoding: 'utf8',
    },
  );
  if (result.status !== 0)
    throw new Error(`The stories did not build.\n${result.stderr || result.stdout}`);
  writeFileSync(STAMP, sources);
}

/** A path without an extension is a frame. */
export function readBuilt(path: string): Promise<Buffer> {
  return readFile(join(FRAMES, extname(path) ? path : `${path}.html`));
}

export interface FrameServer {
  origin: string;
  close: () => void;
}

type Pictures = (url: URL) => Response | Promise<Response>;

export async function serveFrames(pictures: Pictures): Promise<FrameServer> {
  const server = createServer(async (request, response) => {
    const answer = await answerTo(new URL(request.url ?? '/', 'http://localhost'), pictures).catch(
      (error: unknown) => new Response(messageOf(error), { status: 404 }),
    );
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    response.end(await answer.bytes());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // A TCP server's address is never a string.
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}

async function answerTo(url: URL, pictures: Pictures): Promise<Response> {
  if (url.pathname.startsWith('/media/')) return pictures(url);
  return new Response(new Uint8Array(await readBuilt(url.pathname)), {
    headers: {
      'Content-Type': getMimeType(url.pathname) ?? 'text/html',
      'Cache-Control': 'max-age=3600',
    },
  });
}
