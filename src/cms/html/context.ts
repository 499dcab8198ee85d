import type { Translate } from '#src/i18n/translate.ts';
import type { Problem } from '#src/notices/problem.ts';
import type { ThirdParty } from '#src/page/third-party.ts';
import type { LinkBase } from '../links.ts';
import type { labels } from './prose.labels.ts';
import type { Legibility, StyleSheet } from './styles.ts';

/** What the cleaning of rich text needs from its page. */
export interface TextContext {
  base: LinkBase;
  t: Translate<keyof typeof labels.entries>;
  /** Lets a third party that the text shows into the page's content security policy. */
  allow: (party: ThirdParty) => void;
  notify: (problem: Problem) => void;
  /** The HTML of an embedded block. */
  embed: (contentId: string) => string;
}

export interface Cleaning {
  notify: TextContext['notify'];
  /** Missing for a heading, which holds no links, pictures or blocks. */
  rich?: TextContext;
}

/** What an element takes from those around it. */
export interface Scope extends Legibility, Cleaning {
  sheet: StyleSheet;
  made: { marks: number };
  marks: readonly string[];
  alignment?: string;
  inLink?: boolean;
  /** Where line breaks count: `pre` draws them by itself. */
  lineBreaks?: 'pre' | 'br';
}
