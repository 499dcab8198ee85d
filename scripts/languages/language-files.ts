import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '#src/log.ts';
import { PROJECT_ROOT } from '../project.ts';

export function pathOfLanguage(tag: string): string {
  return `src/i18n/languages/${tag}.json`;
}

export function tagsWithFile(): string[] {
  return globSync(pathOfLanguage('*'), { cwd: PROJECT_ROOT })
    .map((file) => basename(file, '.json'))
    .sort();
}

/** The values are as the translator left them: `problemsOf()` judges those. */
export function readLanguage(tag: string): Record<string, unknown> {
  const path = pathOfLanguage(tag);
  try {
    // Trimming also takes the byte order mark of a file saved on Windows.
    const text = new TextDecoder('utf-8', { fatal: true })
      .decode(readFileSync(join(PROJECT_ROOT, path)))
      .trim();
    if (!text.startsWith('{')) throw new Error('It does not begin with {.');
    return v.parse(v.record(v.string(), v.unknown()), JSON.parse(text));
  } catch (error) {
    throw new Error(`${path} must be a JSON object, saved as UTF-8. ${messageOf(error)}`, {
      cause: error,
    });
  }
}
