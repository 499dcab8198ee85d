// Where each live address goes in the export. A static server tells files apart by path alone.
import { isResizable } from '#src/cms/media.ts';
import { addressOf, canonicalPath, originOf, type Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITEMAP_PATH } from '#workers/render/sitemap/sitemap-xml.ts';

/** The only query parameters that change a page. */
const LIST_PARAMETERS = ['category', 'page'];
const SHARED_FILE = /^\/(_astro|favicons|media)\//;
const WORKERS_OWN = /^\/(api|ops|gate)(\/|$)/;

export interface Target {
  kind: 'page' | 'file';
  /** What to ask the Worker for. */
  source: string;
  /** What a link to it says. A page's ends in a slash, which every static server understands. */
  href: string;
}

export class Layout {
  readonly sites: readonly Site[];
  readonly widths: readonly number[];
  readonly #hosting: Hosting;
  /** The first host is the root. Each other has a folder, so one server can show them all. */
  readonly #folders = new Map<string, string>();

  constructor(sites: readonly Site[], hosting: Hosting, widths: readonly number[]) {
    this.sites = sites;
    this.widths = widths.toSorted((a, b) => a - b);
    this.#hosting = hosting;
    for (const site of sites) {
      const origin = originOf(site, hosting);
      if (!this.#folders.has(origin))
        this.#folders.set(origin, this.#folders.size === 0 ? '' : `/${site.key}`);
    }
  }

  /** Where the site's prefix is, in the export. */
  baseOf(site: Site): string {
    return `${this.#folders.get(originOf(site, this.#hosting))}${site.prefix}`;
  }

  /** Nothing for an address that is not exported. */
  targetOf(url: URL): Target | undefined {
    const address = addressOf(url, this.#hosting.environment);
    const { pathname, searchParams } = url;
    if (!address || url.port !== this.#hosting.port || !/^https?:$/.test(url.protocol)) return;
    if (WORKERS_OWN.test(pathname)) return;
    const { site, locale, path } = address;
    if (SHARED_FILE.test(pathname)) return this.#fileOf(url);
    if (!this.sites.includes(site)) return;
    const origin = originOf(site, this.#hosting);
    const rest = (locale ? `/${locale.code}` : '') + path;
    const [source, href] = [origin + site.prefix + rest, this.baseOf(site) + rest];
    if (!locale && SITEMAP_PATH.test(path)) return { kind: 'file', source, href };

    const pairs = LIST_PARAMETERS.flatMap((name) => {
      const value = searchParams.get(name);
      return value ? `${name}=${canonicalPath(value).slice(1)}` : [];
    });
    if (pairs.length > 0)
      return {
        kind: 'page',
        source: `${source}?${pairs.join('&')}`,
        href: `${href}/${pairs.join('/')}/`,
      };
    return { kind: 'page', source, href: /\.html?$/.test(href) ? href : `${href}/` };
  }

  #fileOf({ pathname, searchParams }: URL): Target {
    const [origin] = this.#folders.keys();
    if (searchParams.has('share'))
      return {
        kind: 'file',
        source: `${origin}${pathname}?share=1`,
        href: `${pathname}.share.jpg`,
      };
    const asked = Number(searchParams.get('w'));
    if (!asked || !isResizable(pathname))
      return { kind: 'file', source: origin + pathname, href: pathname };
    const width = this.widths.find((kept) => kept >= asked) ?? this.widths.at(-1);
    return {
      kind: 'file',
      source: `${origin}${pathname}?w=${width}`,
      href: `${pathname}.${width}.webp`,
    };
  }
}
