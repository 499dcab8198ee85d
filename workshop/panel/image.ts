import type { APIRoute } from 'astro';
import { readIfThere } from '../pixels/baselines.ts';
import { compare } from '../pixels/compare.ts';
import { readReport, type Row } from '../pixels/report.ts';

/** Serves only what a row of the last run names. */
export const GET: APIRoute = async ({ url: { searchParams } }) => {
  const row = readReport()?.rows.find(({ screenshot }) => screenshot === searchParams.get('row'));
  const png = row && (await imageOf(row, searchParams.get('show')));
  if (!png) return new Response('The last run has no such picture.', { status: 404 });
  return new Response(new Uint8Array(png), {
    headers: { 'Content-Type': 'image/png', 'Cache-Control': 'no-store' },
  });
};

async function imageOf(row: Row, show: string | null): Promise<Buffer | undefined> {
  const [screenshot, baseline] = [readIfThere(row.screenshot), readIfThere(row.baseline)];
  if (show === 'screenshot') return screenshot;
  if (show === 'baseline') return baseline;
  if (show !== 'diff' || !screenshot || !baseline) return undefined;
  const comparing = { sensitivity: row.sensitivity, allowDouble: row.kind === 'design' };
  return (await compare(screenshot, baseline, comparing)).diff();
}
