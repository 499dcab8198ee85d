// From a CSV text to its rows of redirects, whatever the separator and whatever surrounds them.
import Papa from 'papaparse';
import { columnsOf, looksLikeAddress, unheadedColumns, type Column, type Role } from './columns.ts';
import type { Row } from './cells.ts';
import { meaningOf } from './meaning.ts';
import { RedirectsError, type Remark } from './problems.ts';
import { refuseServerSyntax } from './server-syntax.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** The header is looked for this far down, counting only lines that hold something. */
const HEADER_WITHIN = 50;
const TOO_MANY_CELLS =
  'There are more cells than columns. Give each column a heading, and put quotes around an address that holds the separator.';

interface Line {
  line: number;
  cells: string[];
  broken: boolean;
}

interface Layout {
  lines: Line[];
  columns: Column[];
}

export function rowsOf(text: string, notes: Remark[], problems: Remark[]): Row[] {
  refuseServerSyntax(text);
  const layout = layoutOf(text, notes);
  let { columns } = layout;
  return layout.lines.flatMap(({ line, cells, broken }): Row[] => {
    const cell = (role: Role): string => cells[columns.findIndex((c) => c.role === role)] ?? '';
    const [from, to] = [cell('from'), cell('to')];
    const hasStatus = columns.some(
      ({ role }, at) => role === 'status' && /^[345]\d\d\b/.test(cells[at] ?? ''),
    );
    // As left by joining two files, whose columns may differ.
    const isRow = hasStatus || cells.some(looksLikeAddress) || isSlug(from, columns);
    const header = !isRow && headerOf({ line, cells }, notes);
    if (header) {
      columns = header;
    } else if (broken || /\n/.test(from + to)) {
      problems.push({
        line,
        text: 'A quotation mark is not closed, or an address is split over lines.',
      });
    } else if (cells.slice(columns.length).some(Boolean)) {
      problems.push({ line, text: TOO_MANY_CELLS });
    } else if (isCaption(from, to) && !(hasStatus && from + to) && !cells.some(looksLikeAddress)) {
      notes.push({ line, text: `Left out, as it holds no redirect: "${cells.find(Boolean)}".` });
    } else {
      const row = meaningOf({ line, from, to }, columns, cells);
      if (typeof row === 'string') problems.push({ line, text: row });
      else if ('leftOut' in row) notes.push({ line, text: `Left out, as ${row.leftOut}.` });
      else return [row];
    }
    return [];
  });
}

/** Such as a section's title, "Total, 12" or "Checked by:, Ana". */
function isCaption(from: string, to: string): boolean {
  return !from || from.endsWith(':') || /^[\d.,/-]*$/.test(to);
}

/** `old-page` is an address without its slash, unless the first header said so too. */
function isSlug(cell: string, columns: readonly Column[]): boolean {
  return /^[a-z\d]+[-/][a-z\d/-]*$/.test(cell) && !columns.some(({ heading }) => heading === cell);
}

function headerOf({ line, cells }: Omit<Line, 'broken'>, notes: Remark[]): Column[] | undefined {
  const columns = columnsOf(cells.map((cell) => cell.replace(/^#\s*/, '')));
  if (typeof columns === 'string') throw new RedirectsError([{ line, text: columns }]);
  const unread = (columns ?? []).flatMap(({ role, heading }, at) =>
    role && role !== 'otherFrom' && role !== 'otherTo' ? [] : `"${heading || `column ${at + 1}`}"`,
  );
  if (unread.length > 0) notes.push({ line, text: `Columns not used: ${unread.join(', ')}.` });
  return columns;
}

function layoutOf(text: string, notes: Remark[]): Layout {
  const readings = SEPARATORS.map((separator) => linesOf(text, separator));
  for (const lines of readings) {
    for (const [index, line] of lines.slice(0, HEADER_WITHIN).entries()) {
      const columns = headerOf(line, notes);
      if (columns) return { lines: content(lines.slice(index + 1)), columns };
    }
  }
  // Netlify's _redirects has spaces between its cells.
  const spaced = linesOf(text.replace(/^[ \t]+|[ \t]+#.*/gm, '').replace(/[ \t]+/g, ' '), ' ');
  return headerless([...readings, spaced].map(content));
}

/** Headings that are not understood may mean another order. */
function headerless(readings: Line[][]): Layout {
  for (const lines of readings) {
    const first = lines.findIndex(
      ({ cells }) => cells.slice(0, 2).filter(looksLikeAddress).length === 2,
    );
    if (first < 0 && lines.length > 0) continue;
    const above = lines[first - 1];
    if (!above || above.cells.filter(Boolean).length < 2)
      return { lines, columns: unheadedColumns(lines.map(({ cells }) => cells)) };
    throw unknownHeader(above);
  }
  throw unknownHeader(readings[0]?.[0]);
}

function unknownHeader(at: Line | undefined): RedirectsError {
  const text = `"${at?.cells.join(', ').slice(0, 100)}" does not say which column is which. Head them from, to and status.`;
  return new RedirectsError([{ line: at?.line ?? 1, text }]);
}

function content(lines: Line[]): Line[] {
  return lines.filter(({ cells }) => !/^(#|sep=)/.test(cells[0] ?? ''));
}

function linesOf(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      const cells = data.map(unwrapped);
      if (cells.some(Boolean)) lines.push({ line, cells, broken: errors.length > 0 });
      line += data.join('').split('\n').length;
    },
  });
  return lines;
}

/** Without the quotes that follow a space, or the marks that keep a spreadsheet's cell as text. */
function unwrapped(cell: string): string {
  return cell
    .trim()
    .replace(/^=?["“'](.*)["”']$/, '$1')
    .replace(/^'/, '')
    .trim();
}
