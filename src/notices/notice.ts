import type { Log } from '../log.ts';
import type { Locale } from '../sites/site.ts';
import type { Problem } from './problem.ts';

/** Where in the CMS an editor mends a problem. */
export interface Source {
  /** The id of the item that holds the content: the page, a page that it lists, or a root. */
  item?: string;
  /** The alias of the module, or of the item's type where the field is the item's own. */
  module?: string;
  /** The module's GUID. */
  block?: string;
  /** The GUIDs of the blocks within the module that lead to the field, outermost first. */
  innerBlocks?: string[];
  /** A path from the module or item, such as `cards[2].title`. */
  field?: string;
  /** The alias of the Umbraco property, in the innermost of those blocks. */
  property?: string;
}

export interface Notice extends Problem, Source {
  /** The address of the page that shows it. */
  page: string;
  /** A culture, such as `en-GB`. */
  language: string;
}

/** A page's context fits. */
export interface NoticedPage {
  url: string;
  id?: string;
  locale: Locale;
  log: Log;
  /** Present only where someone will read them, so never for a guest. */
  notices?: Notice[];
}

export const MAX_NOTICES_PER_PAGE = 100;

/** Logs a problem, and keeps it for the preview and the checks. `logged` words it for the log. */
export function recordNotice(
  page: NoticedPage,
  problem: Problem,
  source: Source = {},
  logged = problem.message.en,
): void {
  const { code, severity } = problem;
  const { module, field } = source;
  const event = severity === 'error' ? 'content.skipped' : 'content.warning';
  page.log('warn', event, { page: page.url, module, field, problem: logged, code });
  keepNotice(page, problem, source);
}

/** A field that is read twice is noticed once. On a full list, an error takes a warning's place. */
export function keepNotice(page: NoticedPage, problem: Problem, source: Source): void {
  const { notices, url, locale, id } = page;
  if (!notices) return;
  const item = source.item ?? id;
  const notice: Notice = { ...problem, ...source, item, page: url, language: locale.culture };
  const key = keyOf(notice);
  if (notices.some((kept) => keyOf(kept) === key)) return;
  if (notices.length >= MAX_NOTICES_PER_PAGE) {
    const warning = notices.findLastIndex(({ severity }) => severity === 'warning');
    if (problem.severity === 'warning' || warning < 0) return;
    notices.splice(warning, 1);
  }
  notices.push(notice);
}

export function errorsFirst<Kind extends Problem>(notices: readonly Kind[]): Kind[] {
  const rank = ({ severity }: Problem): number => Number(severity !== 'error');
  return notices.toSorted((a, b) => rank(a) - rank(b));
}

function keyOf({ item, language, block, field, code, message }: Notice): string {
  return [item, language, block, field, code, message.en].join('\n');
}
