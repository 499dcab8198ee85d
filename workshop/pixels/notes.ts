// What helps a person to read a run's results. None of it changes a verdict.
import { componentOf, type Entry } from '../catalogue.ts';
import { browserOf } from './baselines.ts';
import type { Row } from './report.ts';

/** A page fails with any module on it, so its message names those that also failed alone. */
export function explainPages(rows: Row[], entries: Entry[]): void {
  const failed = rows.filter(({ failure, kind }) => failure && kind === 'regression');
  for (const row of failed) {
    const causes = entries
      .filter((entry) => entries.some((page) => page.id === row.story && holds(page, entry)))
      .filter(({ id }) => failed.some(({ story }) => story === id));
    if (causes.length > 0 && row.difference !== undefined)
      row.failure += ` The page holds ${causes.map(({ title }) => title).join(' and ')}, which also failed alone.`;
  }
}

/** For a run of some stories: the pages that show them, and so may have changed with them. */
export function pagesLeftOut(chosen: Entry[], entries: Entry[]): string[] {
  const pages = entries
    .filter((page) => !chosen.includes(page) && chosen.some((entry) => holds(page, entry)))
    .map(({ id }) => componentOf(id));
  return [...new Set(pages)].map((page) => `A page shows this too: run it with --story ${page}.`);
}

export function otherBrowsers(rows: Row[]): string[] {
  const notes = rows.flatMap(({ kind, baseline, browser }) => {
    const recorded = kind === 'regression' ? browserOf(baseline) : undefined;
    return recorded && recorded !== browser
      ? `Baselines from ${recorded} were compared tolerantly, since this is ${browser}.`
      : [];
  });
  return [...new Set(notes)];
}

function holds({ subject: page }: Entry, { subject }: Entry): boolean {
  return page.kind === 'page' && page.blocks.some((block) => block === subject);
}
