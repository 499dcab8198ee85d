import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { PROJECT_ROOT } from '#scripts/project.ts';

export async function listen(listener: RequestListener) {
  const server = createServer({ keepAliveTimeout: 0 }, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close().closeAllConnections(),
  };
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'savoy-edge-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The command, as an operator runs it: with these settings and none of the developer's own. */
export function savoyEdge(args: string[], env: Record<string, string | undefined> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'savoy-edge-test-'));
  const program = join(PROJECT_ROOT, 'scripts/savoy-edge.js');
  const options = { cwd, env: { PATH: process.env.PATH, HOME: cwd, ...env } };
  return new Promise<{ code: unknown; output: string }>((resolve) => {
    execFile(process.execPath, [program, ...args], options, (error, stdout, stderr) => {
      rmSync(cwd, { recursive: true, force: true });
      resolve({ code: error?.code ?? 0, output: stdout + stderr });
    });
  });
}
