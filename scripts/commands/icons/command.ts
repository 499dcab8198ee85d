import { Argument, Command } from 'commander';
import { SITES } from '#src/sites/sites.ts';

const KEYS = SITES.map(({ key }) => key);

export const command = new Command('icons')
  .description('Redraw a site’s favicon.ico and touch icon from public/favicons/<key>.svg.')
  .addArgument(new Argument('[key...]', 'only these sites').choices(KEYS))
  .action(async (keys: string[]) => {
    const { writeIcons } = await import('./icons.ts');
    for (const key of keys.length > 0 ? keys : KEYS)
      console.log((await writeIcons(key)).join('\n'));
  });
