import { Command, InvalidArgumentError, Option } from 'commander';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { IMAGE_WIDTHS } from '#src/cms/media.ts';
import { listedSites } from '#src/sites/addresses.ts';
import { ENVIRONMENTS, type Environment } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import { exportSites } from './export-sites.ts';
import { withOwnWorker, withWorker } from './source-worker.ts';
import { printedProgress } from '#scripts/remote/progress.ts';
import { urlOption, type WorkerClient } from '#scripts/remote/worker-client.ts';

interface Options {
  url: string;
  as?: Environment;
  site?: string[];
  widths: number[];
}

export const command: Command = new Command('export')
  .description(
    'Write the sites as static files. Needs the Worker’s OPS_TOKEN; with no --url and ' +
      'nothing running, it starts a Worker of its own.',
  )
  .argument('<dir>', 'a new or empty folder')
  .addOption(urlOption())
  .addOption(
    new Option('--as <env>', 'start a Worker here, with this environment’s addresses')
      .choices(ENVIRONMENTS)
      .conflicts('url'),
  )
  .addOption(new Option('--site <key...>', 'only these').choices(SITES.map(({ key }) => key)))
  .addOption(
    new Option('--widths <list>', 'the sizes of each picture to keep')
      .default([800, 1920], '800,1920')
      .argParser(parseWidths),
  )
  .action(async (folder: string, { url, as, site: keys, widths }: Options) => {
    // An earlier export's files would keep pages that have been unpublished since.
    if (existsSync(folder) && !(statSync(folder).isDirectory() && readdirSync(folder).length === 0))
      throw new Error(`${folder} is not an empty folder. Name a new one.`);
    const chosen = keys && SITES.filter(({ key }) => keys.includes(key));
    const work = (worker: WorkerClient): ReturnType<typeof exportSites> =>
      exportSites(worker, {
        folder,
        sites: chosen ?? listedSites(worker.hosting.environment),
        widths,
        progress: printedProgress('Copying'),
      });
    const mayStart = command.getOptionValueSource('url') === 'default';
    const { summary, whole } = await (as
      ? withOwnWorker(as, work)
      : withWorker({ url, mayStart }, work));
    console.log(`\n${summary}`);
    process.exitCode = whole ? 0 : 1;
  });

function parseWidths(text: string): number[] {
  const widths = text.split(',').map(Number);
  if (widths.every((width) => IMAGE_WIDTHS.some((allowed) => allowed === width))) return widths;
  throw new InvalidArgumentError(`Choose among ${IMAGE_WIDTHS.join(',')}.`);
}
