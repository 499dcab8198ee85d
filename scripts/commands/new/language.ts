import { Command } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { declaredLabels } from '#scripts/languages/declared-labels.ts';
import { pathOfLanguage, readLanguage, tagsWithFile } from '#scripts/languages/language-files.ts';
import { starterOf } from '#scripts/languages/starter.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';

export const languageCommand = new Command('language')
  .description('Write a file of labels to translate, or add to one the labels that it lacks.')
  .argument('<code>', 'such as de, or de-CH for one country')
  .action((code: string) => {
    const tag = languageTagOf(code);
    const path = pathOfLanguage(tag);
    const kept = tagsWithFile().includes(tag) ? readLanguage(tag) : {};
    const file = { ...starterOf(tag, declaredLabels()), ...kept };
    mkdirSync(dirname(join(PROJECT_ROOT, path)), { recursive: true });
    writeFileSync(join(PROJECT_ROOT, path), `${JSON.stringify(file, null, 2)}\n`);

    const { language, region } = new Intl.Locale(tag).maximize();
    const locale = `{ code: '${language}', culture: '${language}-${region}' }`;
    console.log(
      [
        `Added ${Object.keys(file).length - Object.keys(kept).length} labels to ${path}.`,
        '',
        'Next:',
        '  Replace each text that begins with TODO, and keep its {placeholders}.',
        `  In src/sites/sites.ts, see that the sites' locales have ${locale}.`,
        '  npx savoy-edge languages    says what is left to do',
      ].join('\n'),
    );
  });

export function languageTagOf(code: string): string {
  const [tag] = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(code)
    ? Intl.PluralRules.supportedLocalesOf(code)
    : [];
  if (!tag) throw new Error(`"${code}" is not a language's code. Write one such as de or de-CH.`);
  if (tag === 'pt' || tag === 'en')
    throw new Error(`${tag} needs no file: its words are in the *.labels.ts files.`);
  return tag;
}
