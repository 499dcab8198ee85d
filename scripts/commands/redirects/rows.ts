// From a CSV text to its rows of redirects, whatever the separator and whatever surrounds them.
import Papa from 'papaparse';
import { columnsOf, looksLikeAddress, type Columns } from './columns.ts';
import { RedirectsError, type Remark } from './problems.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** The header is looked for this far down, counting only lines that hold something. */
const HEADER_WITHIN = 50;

export interface Row {
  line: number;
  from: string;
  to: string;
  status: string;
}

interface Line {
  line: number;
  cells: string[];
  broken: boolean;
}

interface Layout {
  lines: Line[];
  columns: Columns;
  /** Cells past it have no heading. */
  width: number;
}

export function rowsOf(text: string, notes: Remark[], problems: Remark[]): Row[] {
  const { lines, columns, width } = layoutOf(text);
  return lines.flatMap(({ line, cells, broken }): Row[] => {
    const [from = '', to = ''] = [cells[columns.from], cells[columns.to]];
    const status = cells[columns.status ?? -1] ?? '';
    if (broken || /\n/.test(from + to)) {
      problems.push({
        line,
        text: 'A quotation mark is not closed, or an address is split over lines.',
      });
    } else if (cells.slice(width).some(Boolean)) {
      const text =
        'There are more cells than columns. Put quotes around an address that holds the separator.';
      problems.push({ line, text });
    } else if (isCaption(from, to) && !cells.some(looksLikeAddress)) {
      notes.push({ line, text: `Left out, as it holds no redirect: "${cells.find(Boolean)}".` });
    } else if (!isRepeatedHeader(cells, status)) {
      return [{ line, from, to, status }];
    }
    return [];
  });
}

/** Such as a section's title, "Total, 12" or "Checked by:, Ana". */
function isCaption(from: string, to: string): boolean {
  return !from || from.endsWith(':') || /^[\d.,/-]*$/.test(to);
}

/** As left by joining two files. */
function isRepeatedHeader(cells: string[], status: string): boolean {
  return !/^\d/.test(status) && columnsOf(cells) !== undefined;
}

function layoutOf(text: string): Layout {
  const readings = SEPARATORS.map((separator) => linesOf(text, separator));
  for (const lines of readings) {
    for (const [index, { cells }] of lines.slice(0, HEADER_WITHIN).entries()) {
      const columns = columnsOf(cells.map((cell) => cell.replace(/^#\s*/, '')));
      if (columns) return { lines: content(lines.slice(index + 1)), columns, width: cells.length };
    }
  }
  return headerless(readings.map(content));
}

/** From, to and status, in that order. Headings that are not understood may mean another order. */
function headerless(readings: Line[][]): Layout {
  const columns = { from: 0, to: 1, status: 2 };
  for (const lines of readings) {
    const first = lines.findIndex(
      ({ cells }) => cells.slice(0, 2).filter(looksLikeAddress).length === 2,
    );
    if (first < 0 && lines.length > 0) continue;
    const above = lines[first - 1];
    if (!above || above.cells.filter(Boolean).length < 2) return { lines, columns, width: 3 };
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
