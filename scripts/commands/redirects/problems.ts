const MAX_SHOWN = 20;

/** What is to be said about one line of the file. */
export interface Remark {
  line: number;
  text: string;
}

export class RedirectsError extends Error {
  readonly problems: Remark[];

  constructor(problems: Remark[]) {
    const sorted = problems.toSorted((a, b) => a.line - b.line);
    const more = sorted.length > MAX_SHOWN ? [`and ${sorted.length - MAX_SHOWN} more`] : [];
    super([...sorted.slice(0, MAX_SHOWN).map(describe), ...more].join('\n'));
    this.problems = sorted;
  }
}

export function describe({ line, text }: Remark): string {
  return `line ${line}: ${text.replaceAll('\n', ' ')}`;
}
