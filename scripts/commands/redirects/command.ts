import { Command } from 'commander';
import { count } from '#scripts/count.ts';
import { describe } from './problems.ts';
import { readRedirects, REDIRECTS_FILE, sourceOf, targetText } from './read-redirects.ts';

export const command = new Command('redirects')
  .description(
    'Check a CSV file of old addresses, and print the redirects that a build would serve.',
  )
  .argument('[file]', 'the file (default: redirects.csv in the project)')
  .action((file: string = REDIRECTS_FILE) => {
    const { rules, notes } = readRedirects(file);
    for (const note of notes) console.error(describe(note));
    const lines = rules.map((rule) => `${rule.status} ${sourceOf(rule)} -> ${targetText(rule)}`);
    console.log([...lines, count(rules.length, 'redirect')].join('\n'));
  });
