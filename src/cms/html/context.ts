import type { Translate } from '#src/i18n/translate.ts';
import type { Problem } from '#src/notices/problem.ts';
import type { LinkBase } from '../links.ts';
import type { labels } from './prose.labels.ts';

/** What the cleaning of rich text needs from its page. */
export interface TextContext {
  base: LinkBase;
  t: Translate<keyof typeof labels.entries>;
  notify: (problem: Problem) => void;
  /** The HTML of an embedded block. */
  embed: (contentId: string) => string;
}
