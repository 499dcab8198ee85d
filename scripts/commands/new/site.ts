import { Command } from 'commander';
import { spawnSync } from 'node:child_process';
import { developmentOnly } from '#scripts/development-only.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { newSiteOf, type SiteOptions } from './site-names.ts';

export const siteCommand = new Command('site')
  .description('Write a hotel’s row, theme and icons. The demo CMS gives it two starter pages.')
  .argument('<key>', 'lower-case words, such as porto-santo')
  .option('--name <name>', 'as guests read it; by default the key’s words')
  .option('--prefix <path>', 'its address on the group’s host; by default /<key>hotel')
  .option(
    '--root <guid>',
    'its published root in Umbraco; without one, deployed sites do not link to it',
  )
  .option('--like <theme>', 'the theme to copy; by default the first site’s')
  .option('--no-baselines', 'do not open a browser to take its home page’s regression baselines')
  .action(async (key: string, options: SiteOptions & { baselines: boolean }) => {
    const site = newSiteOf(key, options);
    const { writeSite } = await developmentOnly(import('./write-site.ts'));
    console.log(`${site.name} is in\n  ${(await writeSite(site)).join('\n  ')}\n`);

    const story = `pages-home--${key}`;
    const taken = options.baselines && (await takeBaselines(story));
    console.log(
      [
        'Next:',
        `  npm run dev    then http://localhost:4321${site.prefix}`,
        `  npm run visual:update -- --story ${story}    ${taken ? 'when its theme changes' : 'it has no baselines yet'}`,
        `  npx savoy-edge icons ${key}    when its SVG icon changes`,
        ...(site.root
          ? []
          : ['  Publish its root in Umbraco, and finish its row (docs/themes-and-sites.md).']),
      ].join('\n'),
    );
  });

/** In a new process, because this one read the sites before the row was there. */
async function takeBaselines(story: string): Promise<boolean> {
  const { findBrowser } = await developmentOnly(import('#scripts/browser.ts'));
  if (!findBrowser()) return false;
  console.log('Taking its first regression baselines…');
  const args = ['scripts/savoy-edge.js', 'visual', 'update', '--story', story];
  return spawnSync(process.execPath, args, { cwd: PROJECT_ROOT, stdio: 'inherit' }).status === 0;
}
