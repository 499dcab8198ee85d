// Next.js, serving one of our pages. It is installed here, so that only the benchmark needs it.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { requestRate } from './load.ts';

const FOLDER = join(PROJECT_ROOT, '.cache/peer');
const NEXT = join(FOLDER, 'node_modules/next/dist/bin/next');
const CAPTURED_PAGE = join(FOLDER, 'captured.json');
const OPTIONS = {
  cwd: FOLDER,
  env: { ...process.env, CAPTURED_PAGE, NEXT_TELEMETRY_DISABLED: '1' },
};

let built = false;

/** For each request it makes `reads` side by side, and then renders the markup of `html`. */
export async function nextPeer(html: string, reads: { url: string; headers: object }[] = []) {
  cpSync(join(import.meta.dirname, 'peer'), FOLDER, { recursive: true });
  writeFileSync(CAPTURED_PAGE, JSON.stringify({ html, reads }));
  if (!built) {
    console.error('Installing and building Next.js…');
    execSync('npm install --no-audit --no-fund --loglevel=error', OPTIONS);
    execSync(`"${process.execPath}" "${NEXT}" build`, OPTIONS);
    built = true;
  }
  const port = await claimPort(0);
  const child = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', String(port)], {
    ...OPTIONS,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  process.once('exit', () => child.kill('SIGKILL'));
  const exited = once(child, 'exit');
  const url = `http://127.0.0.1:${port}/`;
  await answering(url, 60);
  return { url, close: () => (child.kill('SIGKILL'), exited) };
}

export async function answering(url: string, seconds: number) {
  for (let waited = 0; waited < seconds; waited++) {
    if (await requestRate(url, 0.01).catch(() => 0)) return;
    await sleep(1000);
  }
  throw new Error(`${url} did not answer 200 on loopback within ${seconds} s.`);
}
