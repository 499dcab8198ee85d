// The links and link targets of a rendered page, for `savoy-edge check`.
import { Parser } from 'htmlparser2';
import type { Source } from './notice.ts';

type Holder = Pick<Source, 'item' | 'module' | 'block'>;

export interface PageLink extends Holder {
  /** As it is written in the page. */
  href: string;
}

const OPEN = 'module?';
const CLOSE = '/module';

/** Between two comments, by which a link is traced to its module. */
export function marked(html: string, { item = '', module = '', block = '' }: Holder): string {
  const holder = new URLSearchParams({ item, module, block }).toString();
  return `<!--${OPEN}${holder}-->${html}<!--${CLOSE}-->`;
}

export function linksIn(html: string): { links: PageLink[]; anchors: string[] } {
  const links = new Map<string, PageLink>();
  const anchors = new Set<string>();
  let holder: Holder = {};
  new Parser({
    oncomment(text) {
      if (text === CLOSE) holder = {};
      if (!text.startsWith(OPEN)) return;
      const pairs = [...new URLSearchParams(text.slice(OPEN.length))];
      holder = Object.fromEntries(pairs.filter(([, value]) => value));
    },
    onopentag(tag, { id, name, href }) {
      if (id) anchors.add(id);
      if (tag !== 'a') return;
      if (name) anchors.add(name);
      if (href) links.set(`${holder.block} ${href}`, { href, ...holder });
    },
  }).end(html);
  return { links: [...links.values()], anchors: [...anchors] };
}
