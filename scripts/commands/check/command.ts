import { Command, Option } from 'commander';
import { SITES } from '#src/sites/sites.ts';
import { count } from '#scripts/count.ts';
import { printedProgress } from '#scripts/remote/progress.ts';
import { urlOption, WorkerClient } from '#scripts/remote/worker-client.ts';
import { checkSites, type Findings } from './check-sites.ts';

interface Options {
  url: string;
  site?: string[];
  json?: boolean;
}

export const command = new Command('check')
  .description('Check every published page for what guests do not get. Exits 1 on an error.')
  .addOption(urlOption())
  .addOption(
    new Option('--site <keys...>', 'only these hotels').choices(SITES.map(({ key }) => key)),
  )
  .option('--json', 'print the notices as JSON')
  .action(async ({ url, site, json }: Options) => {
    const worker = new WorkerClient(url);
    const sites = SITES.filter(
      ({ key, hosts }) => site?.includes(key) ?? hosts[worker.hosting.environment].length > 0,
    );
    const findings = await checkSites(worker, sites, (what) =>
      printedProgress(what, process.stderr),
    );
    console.log(json ? JSON.stringify(findings, null, 2) : linesOf(findings).join('\n'));
    if (findings.errors > 0) process.exitCode = 1;
  });

function linesOf({ pages, errors, warnings, notices }: Findings): string[] {
  const byPage = Map.groupBy(notices, ({ name, page }) => (name ? `${name}: ${page}` : page));
  const lines = [...byPage].flatMap(([page, found]) => [
    page,
    ...found.flatMap(({ severity, where, code, message }) => [
      `  ${[severity, where, `[${code}]`].filter(Boolean).join('  ')}`,
      `    ${message.en}`,
    ]),
    '',
  ]);
  const outcome =
    notices.length > 0
      ? `${count(errors, 'error')}, ${count(warnings, 'warning')}`
      : 'nothing to mend';
  // An editor's words must not steer the terminal.
  return [...lines, `${count(pages, 'page')} checked: ${outcome}.`].map((line) =>
    line.replace(/\p{Cc}/gu, ' '),
  );
}
