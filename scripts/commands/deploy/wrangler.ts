import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Runs `wrangler deploy`, and gives the id of the version that it made. */
export async function wranglerDeploy(args: string[]): Promise<string | undefined> {
  const program = new URL('bin/wrangler.js', import.meta.resolve('wrangler/package.json'));
  const folder = mkdtempSync(join(tmpdir(), 'savoy-edge-'));
  const output = join(folder, 'output.ndjson');
  try {
    const child = spawn(process.execPath, [fileURLToPath(program), 'deploy', ...args], {
      stdio: 'inherit',
      env: {
        ...process.env,
        // The build has fixed the environment, and the banner would look for updates.
        CLOUDFLARE_ENV: undefined,
        WRANGLER_HIDE_BANNER: 'true',
        WRANGLER_OUTPUT_FILE_PATH: output,
      },
    });
    const [code] = await once(child, 'exit');
    if (code !== 0) throw new Error('wrangler deploy failed: its own message is above.');
    return /"version_id":"([^"]+)"/.exec(readFileSync(output, 'utf8'))?.[1];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
