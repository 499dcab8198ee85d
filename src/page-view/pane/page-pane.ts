// The half of the page view that is not the form. It needs no framework, so that Umbraco's
// backoffice and the demo CMS's editor can both hold it.
import type { FromFrame, PlacedNotice, Rendering, Target, ToFrame } from '../protocol.ts';
import { oneAtATime } from './one-at-a-time.ts';
import { STYLES } from './styles.ts';
import { WORDS } from './words.ts';

const WIDTHS = { phone: 390, tablet: 820, desktop: 1280 };
const DEVICES = ['phone', 'tablet', 'desktop'] as const;

/** After the frame's load event, for its script to answer. */
const ANSWER_MS = 5000;

interface Form {
  /** The editor's own, and not the page's. */
  language: keyof typeof WORDS;
  /** Renders what the form holds now. An error's message is shown to the editor. */
  render: () => Promise<Rendering>;
  open: (target: Target) => void;
}

/** It lasts from one document to the next. */
let device: keyof typeof WIDTHS = 'desktop';

/** Shows one document in one language. For another, make another. */
export class PagePane extends HTMLElement {
  readonly #form: Form;
  readonly #words: (typeof WORDS)['en'];
  readonly #frame = make('iframe');
  readonly #stage = make('div', { id: 'stage' }, this.#frame);
  readonly #widths = make('div', { id: 'widths', role: 'group' });
  readonly #status = make('span', { id: 'status' });
  readonly #problem = make('p', { id: 'problem', role: 'alert', hidden: true });
  readonly #notices = make('details', { open: true, inert: true }, make('summary'));
  readonly #resizing = new ResizeObserver(() => this.#fit());
  #rendering: Rendering | undefined;
  #listed = '';
  /** Kept for a frame that is still loading. */
  #wanted: Target | undefined;
  /** The frame's origin, once its script has answered. */
  #site: string | undefined;

  constructor(form: Form) {
    super();
    this.#form = form;
    const words = (this.#words = WORDS[form.language]);
    this.#frame.title = words.title;
    this.#frame.setAttribute('sandbox', 'allow-scripts allow-same-origin');
    this.#status.textContent = words.loading;
    this.#widths.ariaLabel = words.widths;
    for (const each of DEVICES) {
      const onclick = (): void => {
        device = each;
        this.#fit();
      };
      this.#widths.append(make('button', { onclick }, words[each]));
    }
    this.#stage.prepend(this.#problem);
    const header = make('header', {}, this.#widths, this.#status);
    const parts = [make('style', {}, STYLES), header, this.#stage, this.#notices];
    this.attachShadow({ mode: 'open' }).append(...parts);
  }

  connectedCallback(): void {
    addEventListener('message', this.#hear);
    this.#resizing.observe(this.#stage);
    this.refresh();
  }

  disconnectedCallback(): void {
    removeEventListener('message', this.#hear);
    this.#resizing.disconnect();
  }

  /** Call it on every change in the form. */
  readonly refresh = oneAtATime(async () => {
    if (!this.isConnected) return;
    try {
      this.#show(await this.#form.render());
    } catch (error) {
      this.#fail(error instanceof Error ? error.message : String(error));
    }
  });

  /** Brings into view what the editor is working on. */
  reveal(target: Target): void {
    this.#wanted = target;
    this.#tell({ type: 'reveal', target });
  }

  #show(rendering: Rendering): void {
    const { link, backoffices, notices } = rendering;
    this.#rendering = rendering;
    this.#list(notices);
    if (!backoffices.includes(location.origin)) {
      const words = this.#words.unframed.replace('{allowed}', backoffices.join(', '));
      throw new Error(words.replace('{origin}', location.origin));
    }
    this.#problem.hidden = true;
    if (!this.#frame.src) this.#load(link);
    this.#tell({ type: 'show', rendering });
  }

  #load(link: string): void {
    this.#frame.src = `${link}&frame=${encodeURIComponent(location.origin)}`;
    const check = (): void => {
      if (this.#site) return;
      this.#frame.onload = null;
      this.#frame.removeAttribute('src');
      this.#fail(this.#words.silent.replace('{origin}', new URL(link).origin));
    };
    this.#frame.onload = () => setTimeout(check, ANSWER_MS);
  }

  #tell(message: ToFrame): void {
    if (this.#site) this.#frame.contentWindow?.postMessage(message, this.#site);
  }

  readonly #hear = ({ origin, source, data }: MessageEvent<FromFrame>): void => {
    const rendering = this.#rendering;
    if (source !== this.#frame.contentWindow) return;
    if (!rendering || origin !== new URL(rendering.link).origin) return;
    if (data.type === 'ready') {
      this.#site = origin;
      this.#fit();
      this.#tell({ type: 'show', rendering });
      if (this.#wanted) this.reveal(this.#wanted);
    }
    if (data.type === 'shown') {
      this.#frame.toggleAttribute('data-shown', true);
      this.#status.textContent = this.#words.hint;
    }
    if (data.type === 'edit') this.#form.open(data.target);
  };

  #fail(message: string): void {
    const { failed, retry } = this.#words;
    const again = make('button', { onclick: this.refresh }, retry);
    this.#problem.replaceChildren(this.#site ? `${failed} ` : '', `${message} `, again);
    this.#problem.hidden = false;
    if (!this.#site) this.#status.textContent = '';
  }

  #list(notices: PlacedNotice[]): void {
    const listed = JSON.stringify(notices);
    if (listed === this.#listed) return;
    this.#listed = listed;
    const entries = notices.map(({ severity, where, message, target }) => {
      const heading = [this.#words[severity], where].filter(Boolean).join(' · ');
      const onclick = (): void => {
        this.reveal(target);
        this.#form.open(target);
      };
      const words = [make('strong', {}, heading), message[this.#form.language]];
      return make('li', { className: severity }, make('button', { onclick }, ...words));
    });
    const summary = make(
      'summary',
      {},
      notices.length > 0 ? `${this.#words.notices}: ${notices.length}` : this.#words.noNotices,
    );
    this.#notices.replaceChildren(summary, make('ul', {}, ...entries));
    this.#notices.inert = notices.length === 0;
  }

  /** The page is laid out at the device's width, and shrunk where the pane is narrower. */
  #fit(): void {
    const width = WIDTHS[device];
    const { clientWidth, clientHeight } = this.#stage;
    const scale = Math.min(1, clientWidth / width) || 1;
    Object.assign(this.#frame.style, {
      width: `${width}px`,
      height: `${clientHeight / scale}px`,
      left: `${(clientWidth - width * scale) / 2}px`,
      transform: `scale(${scale})`,
    });
    for (const [index, button] of [...this.#widths.children].entries())
      button.ariaPressed = String(DEVICES[index] === device);
    this.#tell({ type: 'zoom', by: 1 / scale });
  }
}

customElements.define('savoy-page-pane', PagePane);

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
