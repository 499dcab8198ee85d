import * as v from 'valibot';
import { CULTURES, cultureOf } from '../freshness/catalogue/entry.ts';
import { timeOf } from '../freshness/copy/query.ts';
import type { ItemQuestion } from '../freshness/status.ts';

const QuestionSchema = v.object({
  item: v.pipe(v.string(), v.uuid('"item" must be a content item’s GUID.'), v.toLowerCase()),
  culture: v.optional(
    v.pipe(
      v.string(),
      v.check((code) => !!cultureOf(code), `"culture" must be one of ${CULTURES.join(', ')}.`),
    ),
  ),
  since: v.optional(
    v.pipe(
      v.string(),
      // An unescaped plus sign arrives as a space.
      v.transform((text) =>
        /^\d{4}-\d\d-\d\dT/.test(text) ? timeOf(text.replace(' ', '+')) : NaN,
      ),
      v.number('"since" must be a time such as 2026-05-12T14:30:00Z.'),
    ),
  ),
});

/** From the query of `GET /api/cache/status?item=`. */
export function readItemQuestion(query: Record<string, string>): ItemQuestion | { error: string } {
  const result = v.safeParse(QuestionSchema, query);
  if (!result.success) return { error: result.issues[0].message };
  const { item: id, culture, since } = result.output;
  return { id, culture, since };
}
