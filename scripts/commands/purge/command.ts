import { Command } from 'commander';
import { PurgeAnswerSchema } from '#workers/freshness/status.ts';
import { NOT_YET, statusWhen, waitOption } from '#scripts/remote/cache-status.ts';
import { urlOption, WorkerClient } from '#scripts/remote/worker-client.ts';

interface Options {
  url: string;
  site?: string;
  all?: boolean;
  wait: number;
}

export const command = new Command('purge')
  .description('Have pages made again. Exits 0 once they are dropped, and 2 while they are queued.')
  .argument('[urls...]', 'pages or media files, as URLs or paths')
  .option('--site <key>', 'a whole hotel, such as savoy-palace')
  .option('--all', 'every hotel, and all media')
  .addOption(urlOption())
  .addOption(waitOption('for a queued purge', 60))
  .action(async (urls: string[], { url, site, all, wait }: Options) => {
    const orders = [urls.length > 0 && { urls }, site && { site }, all && { all }].filter(Boolean);
    if (orders.length !== 1)
      throw new Error('Name some URLs, or --site, or --all: one of the three.');
    const worker = new WorkerClient(url);
    const answer = await worker.call('POST', '/api/cache/purge', PurgeAnswerSchema, orders[0]);
    if (answer.queued > 0) {
      console.log(`Queued as change ${answer.change}.`);
      const { done, status } = await statusWhen(
        worker,
        wait,
        ({ pending, changes }) =>
          pending === 0 ||
          changes.some(({ id, droppedAfterMs }) => id === answer.change && droppedAfterMs !== null),
      );
      if (!done) {
        console.error(['Not purged yet: the Worker keeps trying.', ...status.problems].join('\n'));
        process.exitCode = NOT_YET;
        return;
      }
    }
    console.log(`Purged ${site ?? (all ? 'everything' : urls.join(', '))}.`);
  });
