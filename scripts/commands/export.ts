import { Command, InvalidArgumentError, Option } from 'commander';
import { IMAGE_WIDTHS } from '../../src/cms/media.ts';
import { SITES } from '../../src/sites/sites.ts';
import { exportSites } from '../export/export-sites.ts';
import { withWorker } from '../export/source-worker.ts';
import { printedProgress } from '../remote/progress.ts';
import { urlOption } from '../remote/worker-client.ts';

export const command: Command = new Command('export')
  .description(
    'Write the sites as static files. Needs the Worker’s OPS_TOKEN; with no --url and ' +
      'nothing running, it starts a Worker of its own.',
  )
  .argument('<dir>', 'a new or empty folder')
  .addOption(urlOption())
  .addOption(new Option('--site <key...>', 'only these').choices(SITES.map(({ key }) => key)))
  .addOption(
    new Option('--widths <list>', 'the sizes of each picture to keep')
      .default([800, 1920], '800,1920')
      .argParser(parseWidths),
  )
  .action(async (folder: string, options: { url: string; site?: string[]; widths: number[] }) => {
    const { url, site: keys, widths } = options;
    const sites = SITES.filter(({ key }) => keys?.includes(key) ?? true);
    const mayStart = command.getOptionValueSource('url') === 'default';
    const { summary, whole } = await withWorker({ url, mayStart }, (worker) =>
      exportSites(worker, { folder, sites, widths, progress: printedProgress('Copying') }),
    );
    console.log(`\n${summary}`);
    process.exitCode = whole ? 0 : 1;
  });

function parseWidths(text: string): number[] {
  const widths = text.split(',').map(Number);
  if (widths.every((width) => IMAGE_WIDTHS.some((allowed) => allowed === width))) return widths;
  throw new InvalidArgumentError(`Choose among ${IMAGE_WIDTHS.join(',')}.`);
}
