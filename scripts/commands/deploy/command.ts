import { Argument, Command } from 'commander';
import type { Environment } from '#src/sites/site.ts';
import { deploy, type DeployOptions } from './deploy.ts';
import { DEPLOYED } from '#scripts/environments.ts';
import { wranglerDeploy } from './wrangler.ts';
import { fetchAnywhere } from '#scripts/remote/fetch-anywhere.ts';

export const command = new Command('deploy')
  .description('Build for an environment, deploy with wrangler, then warm every sitemap URL.')
  .addArgument(new Argument('<env>', 'the environment').choices(DEPLOYED))
  .option('--dry-run', 'build and check, but upload nothing; needs no account')
  .option('--from <dir>', 'deploy this earlier build, if it was made for the same environment')
  .option('--secrets-file <file>', 'NAME=value lines to upload with the code')
  .addHelpText(
    'after',
    '\nThe warm-up takes CACHE_TOKEN or OPS_TOKEN from the secrets file or the environment.',
  )
  .action((environment: Environment, options: DeployOptions) =>
    deploy(environment, options, { wranglerDeploy, send: fetchAnywhere }),
  );
