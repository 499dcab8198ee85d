import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { messageOf } from '#src/log.ts';
import type { Progress } from '#scripts/remote/progress.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';
import { inParallel } from '#src/in-parallel.ts';
import type { Layout, Target } from './layout.ts';
import { assetsNamedIn, redirectPage, rewritePage } from './rewrite.ts';

const AT_ONCE = 4;

/** Copies addresses from the Worker into a folder, and whatever those lead to. */
export class Crawl {
  readonly counts = { pages: 0, files: 0 };
  readonly redirects: { from: string; to: string; status: number }[] = [];
  /** Linked to, but a 404 on the live site too. */
  readonly missing: string[] = [];
  readonly failures: string[] = [];
  readonly #targets = new Set<Target>();
  readonly #known = new Set<string>();
  readonly #linked = new Set<string>();
  readonly #worker: WorkerClient;
  readonly #layout: Layout;
  readonly #folder: string;

  constructor(worker: WorkerClient, layout: Layout, folder: string) {
    this.#worker = worker;
    this.#layout = layout;
    this.#folder = folder;
  }

  add(url: URL): Target | undefined {
    const target = this.#layout.targetOf(url);
    if (target && !this.#known.has(target.href)) {
      this.#known.add(target.href);
      this.#targets.add(target);
    }
    return target;
  }

  async run(progress: Progress): Promise<void> {
    let done = 0;
    await inParallel(this.#targets, AT_ONCE, async (target) => {
      await this.#copy(target)
        .catch(() => this.#copy(target))
        .catch((error: unknown) => this.failures.push(`${target.source}: ${messageOf(error)}`));
      progress(++done, this.#targets.size);
    });
  }

  /** `source` is the live address that the page came from. */
  savePage(href: string, html: string, source: string): void {
    this.#addAssets(html, source);
    this.save(
      href,
      rewritePage(html, (written) => this.#relink(written, source)),
    );
  }

  save(href: string, content: string | Uint8Array): void {
    const path = decodeURIComponent(href.endsWith('/') ? `${href}index.html` : href);
    const file = join(this.#folder, path);
    // An editor's link may hold an escaped slash.
    if (!file.startsWith(this.#folder + sep)) throw new Error('Its path leaves the folder.');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }

  async #copy({ kind, source, href }: Target): Promise<void> {
    const response = await this.#worker.fetch(source, { headers: { Accept: 'image/webp,*/*' } });
    const body = Buffer.from(await response.arrayBuffer());
    const { status, headers } = response;
    const location = headers.get('location');
    if (location) {
      const to = this.#relink(location, source);
      this.save(href, redirectPage(to));
      this.redirects.push({ from: href, to, status });
    } else if (status === 404) {
      if (this.#linked.has(href)) this.missing.push(source);
    } else if (status !== 200) {
      throw new Error(`It answered ${status}.`);
    } else if (kind === 'file') {
      if (/\.(css|js)$/.test(href)) this.#addAssets(body.toString(), source);
      this.save(href, body);
      this.counts.files += 1;
    } else if (headers.get('cache-control')?.includes('no-store')) {
      throw new Error('It is not whole, because a CMS read failed.');
    } else {
      this.savePage(href, body.toString(), source);
      this.counts.pages += 1;
    }
  }

  #addAssets(text: string, source: string): void {
    for (const asset of assetsNamedIn(text)) this.#relink(asset, source);
  }

  /** What is not exported keeps its live address. */
  #relink(written: string, source: string): string {
    const url = written === '' || written.startsWith('#') ? null : URL.parse(written, source);
    if (!url) return written;
    const target = this.add(url);
    if (!target) return written.startsWith('/') ? url.href : written;
    this.#linked.add(target.href);
    return target.href + url.hash;
  }
}
