import { Command, Option } from 'commander';
import { developmentOnly } from '#scripts/development-only.ts';

const story = (): Option =>
  new Option(
    '--story <id...>',
    'only these: modules-m08-card-grid--default, or modules-m08-card-grid for all of a module’s',
  ).default([], 'every story');

async function run(stories: string[], updating: boolean): Promise<void> {
  const { runAndPrint } = await developmentOnly(import('#workshop/pixels/print.ts'));
  if (!(await runAndPrint(stories, updating))) process.exitCode = 1;
}

export const command = new Command('visual').description(
  'Test the stories’ pixels, accessibility and HTML, and the themes.',
);

command
  .command('test')
  .description('Compare each story with its baselines, then run axe and validate its HTML.')
  .addOption(story())
  .action((options: { story: string[] }) => run(options.story, false));

command
  .command('update')
  .description('Take new regression baselines. Design baselines are left alone.')
  .addOption(story())
  .action((options: { story: string[] }) => run(options.story, true));

command
  .command('figma')
  .description('Download the design baselines that the stories name. Needs FIGMA_TOKEN.')
  .addOption(story())
  .addOption(new Option('--scale <factor>', 'the export’s scale').choices(['1', '2']).default('1'))
  .action(async (options: { story: string[]; scale: string }) => {
    const { saveDesigns } = await developmentOnly(import('#workshop/pixels/save-designs.ts'));
    if (!(await saveDesigns(options.story, options.scale === '2' ? 2 : 1))) process.exitCode = 1;
  });

command
  .command('themes')
  .description('Refuse a theme that lacks a token or fails contrast.')
  .action(async () => {
    const { checkThemes } = await developmentOnly(import('#workshop/rules/themes.ts'));
    const { themes, problems } = checkThemes();
    if (problems.length > 0) throw new Error(`The themes have faults.\n${problems.join('\n')}`);
    console.log(`All ${themes} themes have every token and enough contrast.`);
  });
