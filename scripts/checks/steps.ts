import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { PROJECT_ROOT } from '../project.ts';

export type Step = [name: string, command: string];

/** The tools would otherwise try the network. */
const OFFLINE = {
  ASTRO_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
};

/** Gives a line for the summary. A `quiet` step's output is shown whole, and only if it fails. */
export async function runStep([name, command]: Step, { quiet = false } = {}): Promise<string> {
  const started = Date.now();
  const step = spawn(command, {
    cwd: PROJECT_ROOT,
    env: { ...process.env, ...OFFLINE },
    shell: true,
    stdio: quiet ? 'pipe' : 'inherit',
  });
  const streams = [step.stdout, step.stderr].flatMap((stream) => (stream ? text(stream) : []));
  const [output] = await Promise.all([Promise.all(streams), once(step, 'close')]);
  const passed = step.exitCode === 0;
  if (!passed) process.exitCode = 1;
  if (!passed && quiet) console.log(`\n▸ ${name}\n${output.join('')}`);
  return `${passed ? 'ok    ' : 'FAILED'} ${name} (${Math.round((Date.now() - started) / 1000)} s)`;
}
