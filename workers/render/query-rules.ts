// A guest's query never reaches `Pages`, so an editor's rule on one travels with the stored answer.
// So does a wildcard, whose rest is carried over in the guest's own spelling.
import type { EditorRule } from '#src/redirects/editor-redirects.ts';

export const QUERY_RULES_HEADER = 'X-Query-Redirects';

/** Asks `Pages` for an address as if editors had written no rule for it. */
export const RULES_OFF = 'redirects=off';

/** Well within Cloudflare's 128 KB for all of a response's headers. */
const MAX_LENGTH = 32_000;

/** As many as fit, and how many did not. */
export function packRules(rules: EditorRule[]): { header: string; left: number } {
  let length = 0;
  const packed = rules
    .map(({ pairs, status, location, wildcard }) => ({ pairs, status, location, wildcard }))
    .filter((rule) => (length += JSON.stringify(rule).length + 1) < MAX_LENGTH);
  return { header: JSON.stringify(packed), left: rules.length - packed.length };
}

export function unpackRules(response: Response): EditorRule[] {
  // Written by packRules.
  return JSON.parse(response.headers.get(QUERY_RULES_HEADER) ?? '[]') as EditorRule[];
}
