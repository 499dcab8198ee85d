import { Command } from 'commander';
import { examine } from './examine.ts';
import { parseWorkerUrl, urlOption, WorkerClient } from '#scripts/remote/worker-client.ts';

const MARKS = { ok: 'ok', warn: 'warn', fail: 'FAIL' };

export const command = new Command('doctor')
  .description(
    'Say what is wrong with a running Worker, and how to mend it. Needs its CACHE_TOKEN or OPS_TOKEN. ' +
      'Exits 1 on a failure.',
  )
  .argument('[url]', 'the same as --url', parseWorkerUrl)
  .addOption(urlOption())
  .action(async (url: string | undefined, options: { url: string }) => {
    const counts = { ok: 0, warn: 0, fail: 0 };
    for await (const finding of examine(new WorkerClient(url ?? options.url))) {
      counts[finding.level] += 1;
      console.log(`${MARKS[finding.level].padEnd(6)}${finding.check.padEnd(15)}${finding.found}`);
      if (finding.remedy) console.log(`${''.padEnd(21)}→ ${finding.remedy}`);
    }
    console.log(`\nFailures: ${counts.fail}. Warnings: ${counts.warn}.`);
    process.exitCode = counts.fail > 0 ? 1 : 0;
  });
