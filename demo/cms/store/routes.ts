import { branchOf, rootOf, versionOf, type Page, type Tree, type View } from './tree.ts';

/** The roots' "Culture and Hostnames": none, a host for each culture, or `host/pt` and `host/en`. */
export type Hostnames = 'none' | 'host' | 'prefix';

export interface Route {
  path: string;
  queryString: string | null;
  startItem: { id: string; path: string };
}

/** Builds and resolves paths, and remembers old ones as Umbraco's URL tracker does. */
export class Routes {
  readonly #tree: Tree;
  readonly #hostnames: Hostnames;
  readonly #defaultCulture: string;
  readonly #oldPaths = new Map<string, Page>();

  constructor(tree: Tree, hostnames: Hostnames, defaultCulture: string) {
    this.#tree = tree;
    this.#hostnames = hostnames;
    this.#defaultCulture = defaultCulture;
  }

  /** Nothing for a page that the view cannot see, or whose ancestor it cannot. */
  of(page: Page, view: View): Route | undefined {
    if (!versionOf(page, view)) return undefined;
    const root = rootOf(page);
    const segment = (root.published.get(view.culture) ?? versionOf(root, view))?.segment ?? root.id;
    const below = pathBelowRoot(page, view.culture);
    let path: string;
    if (below === undefined) {
      if (!view.preview) return undefined;
      path = `/preview-${page.id}`;
    } else if (this.#hostnames === 'prefix') {
      path = `/${view.culture.replace(/-.*/, '')}${below}`;
    } else {
      const named = this.#hostnames === 'none' && page === root && root !== this.#tree.roots[0];
      path = named ? `/${segment}` : below;
    }
    return { path: `${path}/`, queryString: null, startItem: { id: root.id, path: segment } };
  }

  /** The root that a `Start-Item` header names. */
  root(value: string, view: View): Page | undefined {
    const wanted = value.toLowerCase().replace(/^\/+|\/+$/g, '');
    return this.#tree.roots.find(
      (root) =>
        (view.preview || root.published.size > 0) &&
        (root.id === wanted || versionOf(root, view)?.segment === wanted),
    );
  }

  /** Hostnames play no part: the path is walked below the start item, or else below every root. */
  resolve(path: string, view: View, start: Page | undefined): Page | undefined {
    const segments = path.split('/').filter(Boolean);
    const only = segments.length === 1 ? segments[0] : undefined;
    const roots = (start ? [start] : this.#tree.roots).filter((root) => versionOf(root, view));
    const named = (pages: Page[], segment: string): Page | undefined =>
      pages.find((page) => versionOf(page, view)?.segment === segment);
    for (const root of roots) {
      const found = segments.reduce<Page | undefined>(
        (page, segment) => page && named(page.children, segment),
        root,
      );
      if (found) return found;
    }
    return only === undefined ? undefined : named(roots, only);
  }

  /** Where the page that was at this path is now. */
  redirect(path: string, culture: string, start: Page | undefined): Route | undefined {
    const below = `/${path.split('/').filter(Boolean).join('/')}`;
    const page = this.#oldPaths.get(this.#key(below, culture, start));
    return page && this.of(page, { culture, preview: false });
  }

  /** Makes a change, and remembers each path in the page's branch that it altered. */
  track(top: Page, change: () => void): void {
    const keyOf = (page: Page, culture: string): string | undefined => {
      // Without hostnames, only the default language has URLs for the tracker to remember.
      if (this.#hostnames === 'none' && culture !== this.#defaultCulture) return undefined;
      const below = pathBelowRoot(page, culture);
      return below ? this.#key(below, culture, rootOf(page)) : undefined;
    };
    const before = branchOf(top).flatMap((page) =>
      [...page.published.keys()].map((culture) => ({ page, culture, key: keyOf(page, culture) })),
    );
    const root = rootOf(top);
    change();
    for (const { page, culture, key } of before) {
      if (key && (key !== keyOf(page, culture) || root !== rootOf(top))) {
        this.#oldPaths.set(key, page);
      }
    }
  }

  forgetOldPaths(): void {
    this.#oldPaths.clear();
  }

  /** Without hostnames Umbraco keeps the bare path, so one hotel's redirect answers for another. */
  #key(below: string, culture: string, root: Page | undefined): string {
    return `${culture} ${this.#hostnames === 'none' ? '' : (root?.id ?? '')}${below}`;
  }
}

function pathBelowRoot(page: Page, culture: string): string | undefined {
  const version = versionOf(page, { culture, preview: false });
  if (!version) return undefined;
  if (!page.parent) return '';
  const above = pathBelowRoot(page.parent, culture);
  return above === undefined ? undefined : `${above}/${version.segment}`;
}
