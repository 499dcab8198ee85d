import type { CmsClient } from '#src/cms/client.ts';
import { messageOf } from '#src/log.ts';
import type { PageContext } from '#src/page/context.ts';
import { readRules, rulesAt, rulesOf, type EditorRule } from '#src/redirects/editor-redirects.ts';
import type { Outcome } from '#src/load/load-page.ts';
import { packRules, QUERY_RULES_HEADER } from './query-rules.ts';

/** An editor's entry wins over a page and over Umbraco's own redirect. It is one step of a chain. */
export async function withEditorRules(
  loaded: Outcome,
  page: PageContext,
  cms: CmsClient,
): Promise<{ outcome: Outcome; headers: Record<string, string> }> {
  let outcome = loaded;
  const { root } = loaded.kind === 'view' ? loaded.view : loaded;
  const rules: EditorRule[] = rulesAt(rulesOf(root?.redirects ?? [], page.site), page);
  if (loaded.status === 404 && !loaded.degraded && !rules.some(isPlain)) {
    try {
      rules.push(...(await rulesOfOtherLanguages(page, cms)));
    } catch (error) {
      page.log('error', 'cms.failed', { page: page.url, problem: messageOf(error) });
      outcome = { ...loaded, degraded: true };
    }
  }
  const plain = rules.find(isPlain);
  if (plain) outcome = { kind: 'redirect', status: plain.status, location: plain.location, root };

  // The gateway weighs them against each other, the guest's query and redirects.csv.
  if (rules.length === 0) return { outcome, headers: {} };
  const { header, left } = packRules(rules.toSorted((a, b) => a.pairs.length - b.pairs.length));
  if (left > 0) {
    const problem = `${left} entries with a query do not fit. Move them to redirects.csv.`;
    page.log('warn', 'redirect.refused', { page: page.url, problem });
  }
  return { outcome, headers: { [QUERY_RULES_HEADER]: header } };
}

function isPlain({ pairs, wildcard }: EditorRule): boolean {
  return pairs.length === 0 && !wildcard;
}

/** An address without a locale is asked for in the default one, whichever language its entry is in. */
async function rulesOfOtherLanguages(page: PageContext, cms: CmsClient): Promise<EditorRule[]> {
  const others = page.site.locales.filter((locale) => locale !== page.locale);
  const lists = await Promise.all(others.map((locale) => readRules({ ...page, locale }, cms)));
  return lists.flatMap((rules) => (rules ? rulesAt(rules, page) : []));
}
