import type { Editor } from '#src/cms/fields/field.ts';
import { count } from '#scripts/count.ts';
import type { Write } from './management.ts';

export interface Change extends Write {
  /** Such as `create element type cardGrid`. */
  summary: string;
  /** A later push would not know that it is still to do. */
  once?: boolean;
}

/** A property that is declared as shared between languages, and varies by culture in Umbraco. */
export interface Unshared {
  typeId: string;
  alias: string;
  editor: Editor;
}

export interface Plan {
  /** In the order that they must be made. */
  changes: Change[];
  /** Differences that push leaves alone, because mending them could lose content. */
  kept: string[];
  /** Worth knowing, but not drift. */
  notes: string[];
  unshared: Unshared[];
}

export function hasDrift(plan: Plan): boolean {
  return plan.changes.length + plan.kept.length > 0;
}

export function describePlan({ changes, kept, notes }: Plan): string {
  const section = (heading: string, mark: string, lines: string[]): string[] =>
    lines.length > 0 ? [[heading, ...lines.map((line) => `  ${mark} ${line}`)].join('\n')] : [];
  const summaries = changes.map(({ summary }) => summary);
  const title = `Plan, ${count(changes.length, 'change')}:`;
  return [
    ...(changes.length > 0 ? section(title, '+', summaries) : ['Nothing to change.']),
    ...section('Left as they are, because content could be lost:', '!', kept),
    ...notes,
  ].join('\n\n');
}
