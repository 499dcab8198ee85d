import Papa from 'papaparse';
import type { Enquiry } from '#workers/forms/enquiry.ts';

/** Papa's own pattern misses a formula that spans lines, and the full-width signs. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** A spreadsheet would drop the zeros of 00351291000000, and round the rest. */
const LOSSY_NUMBER = /^(0\d+|\d{12,})$/;
const NOT_TEXT = new RegExp(`${FORMULA.source}|${LOSSY_NUMBER.source}`);
/** Without it, Excel reads accents as Windows-1252. */
const BYTE_ORDER_MARK = '\uFEFF';

/** `pageBefore` gives the next enquiries older than an id, so only one page is ever in memory. */
export async function* csvOf(
  names: readonly string[],
  pageBefore: (id: number | undefined) => Promise<Enquiry[]>,
): AsyncGenerator<string> {
  yield (
    BYTE_ORDER_MARK +
    lines([['Enquiry', 'Received', 'Site', 'Language', 'Form', 'Page', 'State', ...names]])
  );
  for (let page = await pageBefore(undefined); page.length > 0;) {
    yield lines(page.map((enquiry) => rowOf(enquiry, names)));
    page = await pageBefore(page.at(-1)?.id);
  }
}

function rowOf(enquiry: Enquiry, names: readonly string[]): string[] {
  const { id, receivedAt, siteKey, locale, form, state, answers } = enquiry;
  return [
    String(id),
    new Date(receivedAt).toISOString(),
    siteKey,
    locale,
    form?.title ?? '',
    form?.url ?? '',
    state,
    ...names.map((name) => (Object.hasOwn(answers, name) && answers[name]) || ''),
  ];
}

function lines(rows: string[][]): string {
  return `${Papa.unparse(rows, { quotes: true, escapeFormulae: NOT_TEXT })}\r\n`;
}
