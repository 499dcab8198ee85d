// A static file and a picture of the home page, as a browser gets them. Cloudflare makes both answers.
import { defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import { findingsOf, type Finding } from '#workers/ops/doctor/report.ts';
import { securityHeaders } from '#workers/runtime/security-headers.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';

/** How each format's file begins. */
const SIGNATURES = { 'image/avif': /^.{4}ftypavif/s, 'image/webp': /^RIFF.{4}WEBP/s };

/** Nothing for what the page lacks: the CMS's checks report a missing page. */
export async function checkFiles(worker: WorkerClient): Promise<Finding[]> {
  const { site } = worker;
  const page = await worker.fetch(urlOf(site, defaultLocaleOf(site), '', worker.hosting));
  const html = await page.text();
  const file = /"(\/_astro\/[^"]+)"/.exec(html)?.[1];
  const picture = /[" ](\/media\/[^" ?]+\?w=\d+)/.exec(html)?.[1];
  return [
    ...(file ? [await checkStaticFile(worker, file)] : []),
    ...(picture ? [await checkPicture(worker, picture)] : []),
  ];
}

async function checkStaticFile(worker: WorkerClient, path: string): Promise<Finding> {
  const { ok, warn, fail } = findingsOf('static files');
  const { status, headers } = await worker.asGuest(path, { method: 'HEAD' });
  const remedy = 'Deploy with `savoy-edge deploy`, whose build has the files and their _headers.';
  if (status !== 200) return fail(`${path} answered ${status}.`, remedy);
  const wanted = Object.keys(securityHeaders(worker.hosting.environment));
  const missing = wanted.filter((name) => !headers.has(name));
  if (missing.length > 0) return warn(`${path} lacks ${missing.join(', ')}.`, remedy);
  return ok('They have the security headers.');
}

async function checkPicture(worker: WorkerClient, path: string): Promise<Finding> {
  const { ok, warn } = findingsOf('pictures');
  const response = await worker.fetch(path, { headers: { Accept: 'image/avif,image/webp' } });
  const start = Buffer.from(await response.arrayBuffer()).toString('latin1', 0, 12);
  const label = response.headers.get('content-type');
  const [real] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  if (!response.ok) return warn(`${path} answered ${response.status}.`, 'See the media check.');
  if (!real) {
    return warn(
      `${path} is not resized, so guests get the original files.`,
      'The log’s media.unresized has the cause. Past 5,000 sizes a month, Images needs its Paid plan.',
    );
  }
  if (real === label) return ok(`They are resized, as ${real}.`);
  return warn(
    `${path} is ${real}, but is labelled ${label}.`,
    'Look for a zone rule that changes Content-Type.',
  );
}
