// Whether each link to one of our own addresses leads somewhere. Outside addresses are never asked for.
import { linksIn } from '#src/notices/page-links.ts';
import type { Problem } from '#src/notices/problem.ts';
import type { WorkerClient } from '#scripts/remote/worker-client.ts';
import type { PageReport } from '#workers/ops/notices/report.ts';
import { problems } from './check.problems.ts';

/** The gateway answers a chain in one hop, and an odd spelling or a loop's entrance in another. */
const MAX_HOPS = 4;
/** Editors type these addresses, and the request carries the operator's token. */
const NOT_CONTENT = /^\/(api|ops|gate)(\/|$)/i;
/** A browser needs no element for these. */
const BUILT_IN_ANCHOR = /^(top)?$|^:~:/i;

interface Destination {
  status: number;
  /** Missing where they cannot be known, as in a file. */
  anchors?: readonly string[];
}

export class LinkChecker {
  readonly #worker: WorkerClient;
  readonly #known = new Map<string, Promise<Destination>>();

  /** A page that is shown need not be asked for again. */
  constructor(worker: WorkerClient, reports: PageReport[]) {
    this.#worker = worker;
    for (const { url, shown, anchors } of reports)
      if (shown) this.#known.set(url, Promise.resolve({ status: 200, anchors }));
  }

  async problemOf(href: string, page: PageReport): Promise<Problem | undefined> {
    const url = URL.parse(href, page.url);
    if (!url) return undefined;
    const { status, anchors } = href.startsWith('#')
      ? { status: 200, anchors: page.anchors }
      : await this.#destinationOf(url);
    if (status === 404 || status === 410)
      return isFile(url) ? problems.missingFile({ href }) : problems.brokenLink({ href });
    if (status >= 300) return problems.unanswered({ href, status });
    const anchor = decoded(url.hash.slice(1));
    if (!anchors || BUILT_IN_ANCHOR.test(anchor) || anchors.includes(anchor)) return undefined;
    return problems.missingAnchor({ href, anchor });
  }

  #destinationOf(url: URL): Promise<Destination> {
    const key = withoutHash(url);
    const destination = this.#known.get(key) ?? this.#follow(url);
    this.#known.set(key, destination);
    return destination;
  }

  async #follow(url: URL, hops = 0): Promise<Destination> {
    if (!this.#worker.serves(url) || NOT_CONTENT.test(url.pathname)) return { status: 200 };
    const method = isFile(url) ? 'HEAD' : 'GET';
    const response = await this.#worker.fetch(withoutHash(url), { method });
    const { status, headers } = response;
    const body = await response.text();
    if (status === 401) throw new Error(this.#worker.tokenProblem());
    const next = headers.has('location') && URL.parse(headers.get('location') ?? '', url.href);
    if (next && hops < MAX_HOPS) return this.#follow(next, hops + 1);
    const isPage = method === 'GET' && headers.get('content-type')?.startsWith('text/html');
    return { status, anchors: isPage ? linksIn(body).anchors : undefined };
  }
}

const isFile = ({ pathname }: URL): boolean => pathname.startsWith('/media/');
const withoutHash = ({ href }: URL): string => href.replace(/#.*/s, '');

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
