// The last run's results, which the panel shows.
import * as v from 'valibot';
import { KINDS, readIfThere, saveRegression, writeInProject } from './baselines.ts';

export const RESULTS = '.cache/visual';
const FILE = `${RESULTS}/report.json`;

const RowSchema = v.object({
  story: v.string(),
  kind: v.picklist(KINDS),
  viewport: v.string(),
  /** From the project's root, like `screenshot`. It may not exist. */
  baseline: v.string(),
  screenshot: v.string(),
  /** The browser that took the screenshot. */
  browser: v.string(),
  sensitivity: v.picklist(['exact', 'tolerant']),
  /** From 0 to 1; missing where there was nothing to compare with. */
  difference: v.optional(v.number()),
  failure: v.optional(v.string()),
  warning: v.optional(v.string()),
});

const ReportSchema = v.object({
  schemaVersion: v.literal(1),
  finishedAt: v.string(),
  rows: v.array(RowSchema),
  /** What axe, the validator and the other checks found. */
  faults: v.array(v.object({ story: v.string(), message: v.string() })),
});

export type Row = v.InferOutput<typeof RowSchema>;
export type Report = v.InferOutput<typeof ReportSchema>;
export type Results = Pick<Report, 'rows' | 'faults'>;

/** Nothing before the first run, or for a report of another version: the next run replaces it. */
export function readReport(): Report | undefined {
  const schema = v.pipe(v.string(), v.parseJson(), ReportSchema);
  const parsed = v.safeParse(schema, readIfThere(FILE)?.toString());
  return parsed.success ? parsed.output : undefined;
}

/** Earlier results stay for the stories in `keep`. */
export function saveResults({ rows, faults }: Results, keep: ReadonlySet<string>): void {
  const earlier = readReport();
  const kept = <Item extends { story: string }>(items: Item[] = []): Item[] =>
    items.filter(({ story }) => keep.has(story));
  save({
    schemaVersion: 1,
    finishedAt: new Date().toISOString(),
    rows: [...kept(earlier?.rows), ...rows].sort((a, b) =>
      a.screenshot.localeCompare(b.screenshot),
    ),
    faults: [...kept(earlier?.faults), ...faults],
  });
}

/** Makes these screenshots of the last run their stories' regression baselines. */
export async function promote(screenshots: readonly string[]): Promise<void> {
  const report = readReport();
  const chosen = screenshots.map((path) => {
    const row = report?.rows.find(({ screenshot }) => screenshot === path);
    const png = row && readIfThere(path);
    if (!row || !png)
      throw new Error('That screenshot is not in the last run. Run the tests again.');
    if (row.kind === 'design')
      throw new Error('A design baseline comes from Figma, never from a screenshot.');
    return { row, png };
  });
  for (const { row, png } of chosen) {
    await saveRegression(row.baseline, png, row.browser);
    Object.assign(row, {
      difference: 0,
      sensitivity: 'exact',
      failure: undefined,
      warning: undefined,
    });
  }
  if (report) save(report);
}

export interface Tally {
  total: number;
  passed: number;
  failed: number;
  /** Of the rows that had a baseline to compare with. */
  averageDifference: number;
}

export function tally(rows: readonly Row[]): Tally {
  const failed = rows.filter(({ failure }) => failure).length;
  const differences = rows.flatMap(({ difference }) => difference ?? []);
  const sum = differences.reduce((total, difference) => total + difference, 0);
  return {
    total: rows.length,
    passed: rows.length - failed,
    failed,
    averageDifference: sum / (differences.length || 1),
  };
}

function save(report: Report): void {
  writeInProject(FILE, JSON.stringify(report, null, 2));
}
