import { Command } from 'commander';
import { checkLanguages } from '#scripts/languages/check-languages.ts';

export const command = new Command('languages')
  .description(
    'Check that each language of the sites has every label, with the right placeholders.',
  )
  .action(() => {
    const { errors, warnings } = checkLanguages();
    for (const warning of warnings) console.warn(`warning: ${warning}`);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    if (warnings.length === 0) console.log('Every language has every label.');
  });
