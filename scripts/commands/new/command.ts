import { Command } from 'commander';
import { messageOf } from '#src/log.ts';
import { developmentOnly } from '#scripts/development-only.ts';
import { languageCommand } from './language.ts';
import { moduleFiles } from './module-files.ts';
import { namesOf, pageNamesOf } from './names.ts';
import { pageFiles } from './page-files.ts';
import { siteCommand } from './site.ts';
import { refuseTaken } from './taken.ts';

export const command = new Command('new').description('Start something new from a template.');

command
  .command('module')
  .description('Write a module’s folder, which already renders and passes every check.')
  .argument('<name>', 'its number and words, such as m20-spa-menu')
  .option('--island', 'with a React island and its labels')
  .option('--no-baselines', 'do not open a browser to take its first regression baselines')
  .action(async (name: string, options: { island?: boolean; baselines: boolean }) => {
    const names = namesOf(name);
    await refuseTaken(names);
    const files = moduleFiles(names, options.island ?? false);
    await scaffold(`${names.id} — ${names.title}`, `modules/${name}`, files, options.baselines);
  });

command
  .command('page')
  .description('Write a page type’s folder, which already renders and passes every check.')
  .argument('<name>', 'its words, such as wine-list')
  .option('--no-baselines', 'do not open a browser to take its first regression baselines')
  .action(async (name: string, options: { baselines: boolean }) => {
    const names = pageNamesOf(name);
    await refuseTaken(names);
    await scaffold(
      names.alias,
      `src/templates/${names.folder}`,
      pageFiles(names),
      options.baselines,
    );
  });

command.addCommand(siteCommand).addCommand(languageCommand);

async function scaffold(
  title: string,
  folder: string,
  sources: Record<string, string>,
  baselines: boolean,
): Promise<void> {
  const { writeFolder } = await developmentOnly(import('./write-folder.ts'));
  const files = await writeFolder(folder, sources);
  console.log(`${title} is in ${folder}/\n  ${files.join('\n  ')}\n`);

  const component = folder.split('/').slice(-2).join('-');
  const taken = baselines && (await takeBaselines(component));
  console.log(
    [
      'Next:',
      `  npm run workshop        then http://localhost:6006/?story=${component}--default`,
      `  npm run visual:update -- --story ${component}    ${taken ? 'when its look changes' : 'it has no baselines yet'}`,
      '  npx savoy-edge cms push    to offer it to editors, once it is deployed',
    ].join('\n'),
  );
}

/** The folder stands without them, so a machine with no browser only gets a warning. */
async function takeBaselines(component: string): Promise<boolean> {
  try {
    const { findBrowser } = await import('#scripts/browser.ts');
    if (!findBrowser()) throw new Error('No Chromium is installed.');
    console.log('Taking its first regression baselines…');
    const { runAndPrint } = await import('#workshop/pixels/print.ts');
    return await runAndPrint([component], true);
  } catch (error) {
    console.warn(`No baselines were taken. ${messageOf(error)}`);
    return false;
  }
}
