import { tagsOf } from '#src/i18n/languages.ts';
import { SITES } from '#src/sites/sites.ts';
import { declaredLabels } from './declared-labels.ts';
import { pathOfLanguage, readLanguage, tagsWithFile } from './language-files.ts';
import { problemsOf } from './problems.ts';

/** Only the file of a language that some site speaks has to be complete. */
export function checkLanguages(): { errors: string[]; warnings: string[] } {
  const files = tagsWithFile();
  const cultures = new Map<string, string>();
  const warnings = new Set<string>();
  for (const locale of SITES.flatMap(({ locales }) => locales)) {
    const tags = tagsOf(locale);
    const tag = tags.find((name) => files.includes(name));
    if (tag) cultures.set(tag, locale.culture);
    else if (!tags.includes('pt') && !tags.includes('en'))
      warnings.add(
        `${locale.culture} has no translations, so its labels read in English unless editors ` +
          `override them. Start a file with \`savoy-edge new language ${tags[1] ?? locale.code}\`.`,
      );
  }
  for (const tag of files.filter((name) => !cultures.has(name)))
    warnings.add(`No site in src/sites/sites.ts has a locale that reads ${pathOfLanguage(tag)}.`);

  const errors = [...cultures].flatMap(([tag, culture]) => {
    const problems = problemsOf(readLanguage(tag), culture, declaredLabels());
    if (problems.length === 0) return [];
    const advice = `\`savoy-edge new language ${tag}\` adds missing labels, and keeps the rest.`;
    return [`${pathOfLanguage(tag)} is not complete.`, ...problems, advice].join('\n  ');
  });
  return { errors, warnings: [...warnings] };
}
