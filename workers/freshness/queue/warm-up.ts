// The lane that renders dropped pages before a guest asks. It is lost on eviction, at no harm.
import { messageOf } from '#src/log.ts';
import { originOf, siteByKey } from '#src/sites/addresses.ts';
import { pageProps, REQUEST_ID_HEADER } from '#workers/runtime/page-cache.ts';
import type { Ports } from '../ports.ts';
import type { RenderReport } from '../render-check/render-report.ts';
import { REPORT_HEADER, reportOn } from '../render-check/report-header.ts';
import type { Lane } from '../scheduler.ts';
import type { Stores } from '../stores.ts';
import type { WarmPage } from './change.ts';

const MAX_WAITING = 100;

export class WarmUp implements Lane {
  readonly name = 'warm-up';
  rendering = 0;
  readonly #ports: Ports;
  readonly #stores: Stores;
  readonly #checkRender: (report: RenderReport) => void;
  readonly #waiting = new Map<string, WarmPage>();

  constructor(ports: Ports, stores: Stores, checkRender: (report: RenderReport) => void) {
    this.#checkRender = checkRender;
    this.#ports = ports;
    this.#stores = stores;
  }

  get size(): number {
    return this.#waiting.size + this.rendering;
  }

  add(pages: WarmPage[]): void {
    for (const page of pages)
      if (this.#ports.warmers > 0 && this.#waiting.size < MAX_WAITING)
        this.#waiting.set(page.site + page.pathname, page);
  }

  /** It stands back while another drop is near, which would only waste its renders. */
  dueAt(): number {
    if (this.#waiting.size === 0 || this.#stores.hints.any()) return Infinity;
    const { newSince = Infinity } = this.#stores.changes.drops.backlog();
    return newSince <= this.#ports.clock.now() ? Infinity : 0;
  }

  async run(): Promise<void> {
    const round = [...this.#waiting].slice(0, this.#ports.warmers);
    for (const [key] of round) this.#waiting.delete(key);
    this.rendering = round.length;
    const worked = await Promise.all(round.map(([, page]) => this.#warm(page)));
    this.rendering = 0;
    // A CMS in trouble is not helped by more requests.
    if (!worked.includes(true)) this.#waiting.clear();
  }

  async #warm({ site: key, pathname }: WarmPage): Promise<boolean> {
    const { cache, hosting, log } = this.#ports;
    try {
      const site = siteByKey(key);
      if (!site) return true;
      const origin = originOf(site, hosting);
      const headers = { [REQUEST_ID_HEADER]: 'warm-up', [REPORT_HEADER]: 'wanted' };
      const request = new Request(origin + pathname, { headers, redirect: 'manual' });
      const response = await cache.fetch(request, pageProps(origin, key));
      // The cache stores a response only if it is read to its end.
      await response.arrayBuffer();
      const report = await reportOn(response);
      if (report) this.#checkRender(report);
      return response.status < 500 && response.headers.get('cf-cache-status') !== 'STALE';
    } catch (error) {
      log('warn', 'warm-up.failed', { site: key, path: pathname, problem: messageOf(error) });
      return false;
    }
  }
}
