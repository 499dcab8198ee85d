// A row with all its cells read. Each is honoured, or the row is refused.
import { READERS, type Row } from './cells.ts';
import type { Column } from './columns.ts';
import { spelling, statusOf } from './words.ts';

/** What exports put in a cell that sets no limit. */
const UNSET = /^(-+|\*|null|none|n\/?a|all|any|tod[oa]s|never|nunca|0000-00-00.*|0001-01-01.*)$/i;
const DECISIVE = /^(disabled|inactive|inac?tivo|desac?tivado|regexp?|prefix|contains)$/;
const REMARKS = /not[ae]|comment|coment|obs|descri|titl|titul|reason|motivo|categor|group|grupo/;
const ORDER = Object.keys(READERS);

/** The row as its cells make it, or why it is left out, or a sentence that refuses it. */
export function meaningOf(
  given: Row,
  columns: readonly Column[],
  cells: readonly string[],
): Row | { leftOut: string } | string {
  const read = columns.flatMap(({ role, heading, ifEmpty = '' }, at) => {
    const cell = cells[at] || ifEmpty;
    if (!role || role === 'from' || role === 'to') return [];
    // An empty cell among ticks may well be a no.
    if (!cell && role === 'on') return { role, heading, cell };
    if (!cell || (role !== 'status' && role !== 'kind' && UNSET.test(cell))) return [];
    return { role, heading, cell };
  });
  // Codes first, so that the other words of status columns are read beside them.
  const rank = ({ role, cell }: (typeof read)[number]): number =>
    ORDER.indexOf(role) - (statusOf(cell) ? 0.5 : 0);
  let row = given;
  let refusal: string | undefined;
  for (const { role, heading, cell } of read.sort((a, b) => rank(a) - rank(b))) {
    const effect = READERS[role](cell, row, heading);
    if (effect === 'off') return { leftOut: `its "${heading}" is "${cell}": ${given.from}` };
    if ('refused' in effect) refusal ??= `The ${heading} "${cell}" ${effect.refused}.`;
    else row = { ...row, ...effect };
  }
  return refusal ?? unheeded(row, columns, cells) ?? row;
}

/** A heading that is not known may still stand over words that change the row. */
function unheeded(
  row: Row,
  columns: readonly Column[],
  cells: readonly string[],
): string | undefined {
  const at = columns.findIndex(({ role, heading }, index) => {
    const word = spelling(cells[index] ?? '');
    if (role || REMARKS.test(spelling(heading))) return false;
    return /^tempora(ry|rio)$/.test(word) ? row.status !== 302 : DECISIVE.test(word);
  });
  if (at < 0) return undefined;
  return `"${cells[at]}" would change the row, but its column "${columns[at]?.heading}" is not understood. Head it status, or notes.`;
}
