import { Command } from 'commander';
import { warmUpAloud } from './warm-up.ts';
import { urlOption, WorkerClient } from '#scripts/remote/worker-client.ts';

export const command = new Command('warm')
  .description('Fill the cache with every page of every sitemap, as after a new secret.')
  .addOption(urlOption())
  .action(({ url }: { url: string }) => warmUpAloud(new WorkerClient(url)));
