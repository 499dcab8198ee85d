// From an editor's tree to HTML that is safe to put in a page.
import { translate, type Audience } from '#src/i18n/labels.ts';
import { claimId, idFor } from '../anchors.ts';
import { problems as fieldProblems } from '../fields/field.problems.ts';
import type { LinkBase } from '../links.ts';
import { clean } from './clean.ts';
import type { TextContext } from './context.ts';
import { withStrayBracketsEscaped } from './heading-markup.ts';
import { problems } from './html.problems.ts';
import { elementsOf, htmlOf, isBlank, textOf } from './nodes.ts';
import { labels } from './prose.labels.ts';
import { inline, withoutBlanks } from './runs.ts';
import { flow } from './structure.ts';
import { withScrollingTables } from './tables.ts';
import { HtmlLimitError, treeOfMarkup, type HtmlNode } from './tree.ts';

export { elementHtml, textOf } from './nodes.ts';
export { newTabAttributes } from './text-links.ts';

/** HTML that came through the allow-list. */
export type SafeHtml = string & { readonly safe: unique symbol };

type Notify = TextContext['notify'];
type Page = Partial<Pick<Audience, 'labelOverrides'>> & {
  ids?: Set<string>;
  allow?: TextContext['allow'];
};

/** A heading's text, which may hold inline markup. Nothing when it is past the HTML limits. */
export function inlineHtml(
  markup: string,
  { ids }: Page = {},
  notify: Notify = () => undefined,
): { html: SafeHtml; text: string } | undefined {
  try {
    const tree = /[<&]/.test(markup)
      ? inline(clean(treeOfMarkup(withStrayBracketsEscaped(markup)), { notify }))
      : [markup];
    claimIds(tree, notify, ids);
    // Built by `clean`, or plain text.
    return { html: htmlOf(tree) as SafeHtml, text: textOf(tree) };
  } catch (error) {
    if (!(error instanceof HtmlLimitError)) throw error;
    notify(fieldProblems.unusable({ detail: error.message }));
    return undefined;
  }
}

/** Nothing when the text shows nothing, as an emptied editor's `<p></p>` does. */
export function richTextHtml(
  tree: HtmlNode[],
  base: LinkBase & Page,
  embed: (contentId: string) => string,
  notify: Notify = () => undefined,
): SafeHtml | undefined {
  const t = translate(labels, { ...base, labelOverrides: base.labelOverrides ?? {} });
  const context = { base, t, notify, embed, allow: base.allow ?? ((): void => undefined) };
  const nodes = withoutBlanks(flow(clean(tree, { notify, rich: context })));
  if (nodes.every(isBlank)) return undefined;
  claimIds(nodes, notify, base.ids);
  // Built by `clean`.
  return htmlOf(withScrollingTables(nodes, context)).trim() as SafeHtml;
}

/** The words of HTML that was made here, for search and structured data. */
export function wordsOf(html: string): string {
  try {
    return textOf(treeOfMarkup(html));
  } catch (error) {
    // Escaping can take text that was just within the limit past it.
    if (error instanceof HtmlLimitError) return '';
    throw error;
  }
}

/** Where an id is taken, the links of the same text follow it to its new name. */
function claimIds(nodes: HtmlNode[], notify: Notify, ids = new Set<string>()): void {
  const elements = elementsOf(nodes);
  const targets = new Map<string, string>();
  for (const { attributes } of elements) {
    if (!attributes.id) continue;
    const id = idFor(attributes.id);
    const used = (attributes.id = claimId(id, ids));
    if (used !== id) notify(problems.anchorRenamed({ id, used }));
    if (!targets.has(`#${id}`)) targets.set(`#${id}`, `#${used}`);
  }
  for (const { attributes } of elements)
    if (attributes.href) attributes.href = targets.get(attributes.href) ?? attributes.href;
}
