import type { WorkerClient } from '#scripts/remote/worker-client.ts';
import type { Crawl } from './crawl.ts';
import type { Layout } from './layout.ts';

const SAMPLE = 'rest-of-the-address';

/** Lines of `_redirects`, the most specific first. The Worker is asked where a sample leads. */
export async function wildcardLines(
  wildcards: readonly URL[],
  worker: WorkerClient,
  layout: Layout,
  crawl: Crawl,
): Promise<string[]> {
  const lines: string[] = [];
  const addresses = new Set(wildcards.map(({ origin, pathname }) => origin + pathname));
  for (const href of [...addresses].sort((a, b) => b.length - a.length)) {
    const sample = new URL(href.replace(/\*$/, SAMPLE));
    const { status, headers } = await worker.fetch(sample.href, { method: 'HEAD' });
    const from = layout.targetOf(sample)?.href;
    const to = URL.parse(headers.get('location') ?? '');
    if (!from || !to) continue;
    const exported = to.href.includes(SAMPLE) ? layout.targetOf(to) : crawl.add(to);
    const destination = exported ? exported.href + to.hash : to.href;
    const rest = new RegExp(`${SAMPLE}/?`);
    lines.push(`${from.replace(rest, '*')} ${destination.replace(rest, ':splat')} ${status}\n`);
    if (href.endsWith('/*')) crawl.add(new URL(href.slice(0, -1)));
  }
  return lines;
}
