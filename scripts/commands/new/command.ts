import { Command } from 'commander';
import { messageOf } from '#src/log.ts';
import { developmentOnly } from '#scripts/development-only.ts';
import { languageCommand } from './language.ts';
import { namesOf } from './names.ts';

export const command = new Command('new').description('Start something new from a template.');

command
  .command('module')
  .description('Write a module’s folder, which already renders and passes every check.')
  .argument('<name>', 'its number and words, such as m20-spa-menu')
  .option('--island', 'with a React island and its labels')
  .option('--no-baselines', 'do not open a browser to take its first regression baselines')
  .action(async (name: string, options: { island?: boolean; baselines: boolean }) => {
    const names = namesOf(name);
    const { writeModule } = await developmentOnly(import('./write-module.ts'));
    const files = await writeModule(names, options.island ?? false);
    console.log(`${names.id} — ${names.title} is in modules/${name}/\n  ${files.join('\n  ')}\n`);

    const component = `modules-${name}`;
    const taken = options.baselines && (await takeBaselines(component));
    console.log(
      [
        'Next:',
        `  npm run workshop        then http://localhost:6006/?story=${component}--default`,
        `  npm run visual:update -- --story ${component}    ${taken ? 'when its look changes' : 'it has no baselines yet'}`,
        '  npx savoy-edge cms push    to offer it to editors (docs/modules.md)',
      ].join('\n'),
    );
  });

command.addCommand(languageCommand);

/** The module stands without them, so a machine with no browser only gets a warning. */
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
