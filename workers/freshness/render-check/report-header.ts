// A warm-up's render hands its report back on the response. Cloudflare counts an object's requests
// under the newest that it has received, so each call back would take the next round two deeper,
// until the limit of 16 refused warm-ups and purges alike.
import type { RenderReport } from './render-report.ts';

/** On a request it asks for the report, and on a response it holds it. No guest sends or sees it. */
export const REPORT_HEADER = 'X-Render-Report';

/** Room for some hundreds of items, and far below Cloudflare's 128 KB for all headers. */
const MAX_BYTES = 9000;

/** Nothing for a report that is too long. */
export async function packReport(report: RenderReport): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(report)]).stream();
  const packed = new Response(json.pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  return bytes.length > MAX_BYTES ? undefined : btoa(String.fromCharCode(...bytes));
}

/** The report of the render that this request caused. A stored copy's has been heard already. */
export async function reportOn({ headers }: Response): Promise<RenderReport | undefined> {
  const packed = headers.get(REPORT_HEADER);
  if (!packed || /HIT|STALE/.test(headers.get('cf-cache-status') ?? '')) return undefined;
  const bytes = new Blob([Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))]).stream();
  const json = new Response(bytes.pipeThrough(new DecompressionStream('deflate')));
  // Written by packReport.
  return (await json.json()) as RenderReport;
}
