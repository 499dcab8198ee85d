import { Command, InvalidArgumentError, Option } from 'commander';
import {
  MAX_TEST_MODE_SECONDS,
  TEST_MODE_PATH,
  TestModeStatusSchema,
} from '#workers/gateway/gate/test-mode-status.ts';
import { urlOption, WorkerClient } from '#scripts/remote/worker-client.ts';

const UNITS: Record<string, number> = { s: 1, m: 60, h: 3600 };

export const command = new Command('cache-test-mode').description(
  'Open the gate of dev for a while, so that outside tools can measure its cache. Needs OPS_TOKEN.',
);

command
  .command('enable')
  .description('Open the gate. The Worker shuts it again by itself.')
  .addOption(
    new Option('--timeout <time>', 'how long, such as 90s, 30m or 2h')
      .default(2 * 3600, '2h')
      .argParser(parseSeconds),
  )
  .addOption(urlOption())
  .action(({ url, timeout }: { url: string; timeout: number }) =>
    ask(url, 'PUT', `?seconds=${timeout}`),
  );

command
  .command('status')
  .description('Ask the Worker whether its gate is open, and until when.')
  .addOption(urlOption())
  .action(({ url }: { url: string }) => ask(url, 'GET'));

command
  .command('disable')
  .description('Shut the gate now.')
  .addOption(urlOption())
  .action(({ url }: { url: string }) => ask(url, 'DELETE'));

async function ask(url: string, method: string, query = ''): Promise<void> {
  const worker = new WorkerClient(url);
  const status = await worker.call(method, TEST_MODE_PATH + query, TestModeStatusSchema);
  const states = {
    open: `on: the gate is open until ${status.until}`,
    shut: 'off: the gate is shut',
    off: 'off: this environment has no gate',
  };
  console.log(`Cache test mode on ${status.environment} is ${states[status.gate]}.`);
}

function parseSeconds(text: string): number {
  const [, count, unit = ''] = /^(\d+)([smh])$/.exec(text) ?? [];
  const seconds = Number(count) * (UNITS[unit] ?? 0);
  if (seconds >= 1 && seconds <= MAX_TEST_MODE_SECONDS) return seconds;
  throw new InvalidArgumentError(
    `Give a time such as 90s, 30m or 2h, of at most ${MAX_TEST_MODE_SECONDS / 3600}h.`,
  );
}
