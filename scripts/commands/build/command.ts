import { Command } from 'commander';
import { ensureBuilt } from '#scripts/build.ts';

export const command = new Command('build')
  .description('Build the Worker for the local environment, if its sources have changed.')
  .action(ensureBuilt);
