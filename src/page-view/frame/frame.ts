// The script of the page view's frame. No guest's page has it.
import type { FromFrame, Rendering, ToFrame } from '../protocol.ts';
import { clickToEdit, reveal } from './click-to-edit.ts';
import { mapPage, type PageMap } from './page-map.ts';
import { PagePatcher } from './patch.ts';

/** Half the life of the pass that lets a gated host's pictures load. */
const RENEW_MS = 30 * 60_000;

// The Worker sends this script only where `frame` is the backoffice's origin.
const backoffice = new URLSearchParams(location.search).get('frame') ?? '';
const tell = (message: FromFrame): void => parent.postMessage(message, backoffice);

const patcher = new PagePatcher(document.body);
let shown: Rendering | undefined;
let map: PageMap | undefined;
let renewed = Date.now();

const mapOf = (): PageMap => (map ??= mapPage(shown ?? { page: undefined, editables: [] }));
const redraw = clickToEdit(mapOf, (target) => tell({ type: 'edit', target }));
const forgetMap = (): void => (map = undefined);
new MutationObserver(forgetMap).observe(document.body, { childList: true, subtree: true });
// A picture has one source for each width.
addEventListener('resize', forgetMap);

// A slide must stay while its words are typed. Whatever moves by itself stops for this preference.
const ask = matchMedia.bind(window);
window.matchMedia = (query) => ask(query.replace('prefers-reduced-motion: reduce', 'min-width: 0'));

addEventListener('message', ({ origin, source, data }: MessageEvent<ToFrame>) => {
  if (origin !== backoffice || source !== parent) return;
  if (data.type === 'reveal') reveal(data.target, mapOf());
  if (data.type === 'zoom') document.documentElement.style.setProperty('--edit-zoom', `${data.by}`);
  if (data.type !== 'show') return;
  shown = data.rendering;
  patcher.show(shown.html);
  forgetMap();
  redraw();
  tell({ type: 'shown' });
  if (Date.now() - renewed < RENEW_MS) return;
  renewed = Date.now();
  void fetch(`${shown.link}&frame=${encodeURIComponent(backoffice)}`, { method: 'HEAD' });
});

tell({ type: 'ready' });
