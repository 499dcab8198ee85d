// In each document's footer: whether guests get what was last published.
import { UMB_DOCUMENT_WORKSPACE_CONTEXT } from '@umbraco-cms/backoffice/document';
import { css, customElement, html, nothing } from '@umbraco-cms/backoffice/external/lit';
import type { TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { callApi } from '../api.ts';
import { Poller } from '../poller.ts';

interface LiveStatus {
  state: 'live' | 'absent' | 'pending' | 'held';
  waitingFor: 'comparison' | 'item' | 'index' | 'purge' | null;
  /** The Worker's own words for what is failing. */
  problem: string | null;
  url: string | null;
  /** Null while Umbraco has it unpublished. */
  publishedAt: string | null;
  /** It has been saved since. */
  hasDraft: boolean;
}

interface Shown {
  color: 'positive' | 'warning' | 'danger' | 'default';
  word: string;
  detail?: string;
}

/** A publish takes a few seconds, and needs no explaining until it takes longer than this. */
const USUAL_MS = 15_000;

@customElement('savoy-live-status')
export class LiveStatusElement extends UmbLitElement {
  readonly #status = new Poller<LiveStatus>(this);
  #workspace: typeof UMB_DOCUMENT_WORKSPACE_CONTEXT.TYPE | undefined;
  #asked = '';
  #askedAt = 0;

  constructor() {
    super();
    this.consumeContext(UMB_DOCUMENT_WORKSPACE_CONTEXT, (workspace) => {
      this.#workspace = workspace;
      this.observe(workspace?.variants, () => this.#ask(), 'variants');
      this.observe(workspace?.isNew, () => this.#ask(), 'isNew');
      this.observe(workspace?.splitView.activeVariantsInfo, () => this.#ask(), 'panes');
    });
  }

  /** Umbraco announces no publish, but each one changes a language's state or dates. */
  #ask(): void {
    const data = this.#workspace?.getIsNew() ? undefined : this.#workspace?.getData();
    // Two languages side by side share one footer, which speaks for the first.
    const [pane] = this.#workspace?.splitView.getActiveVariants() ?? [];
    if (!data || !pane) {
      this.#asked = '';
      return this.#status.start(undefined);
    }
    const { culture } = pane;
    const saved = data.variants.map((each) => [each.state, each.publishDate, each.updateDate]);
    const question = JSON.stringify([data.unique, culture, saved]);
    if (question === this.#asked) return;
    [this.#asked, this.#askedAt] = [question, Date.now()];
    this.#status.start({
      ask: (signal) => callApi(`live/${data.unique}`, { query: { culture }, signal }),
      again: ({ state }) => {
        if (state === 'live' || state === 'absent') return undefined;
        return Date.now() - this.#askedAt < USUAL_MS ? 500 : 3000;
      },
    });
  }

  #shown(): Shown | undefined {
    const { answer, error } = this.#status;
    const term = (key: string): string => this.localize.term(`savoyLive_${key}`);
    if (error) return { color: 'warning', word: term('unknown'), detail: error.message };
    if (!answer) return undefined;
    const { state, waitingFor, problem, publishedAt, hasDraft } = answer;
    if (state === 'live') {
      return hasDraft
        ? { color: 'default', word: term('draft'), detail: term('draftDetail') }
        : { color: 'positive', word: term('live') };
    }
    if (state === 'absent')
      return publishedAt
        ? { color: 'warning', word: term('absent'), detail: term('why') }
        : undefined;
    const reason = term(waitingFor ?? 'comparison');
    if (state === 'held')
      return { color: 'danger', word: term('held'), detail: `${reason} ${problem}` };
    return {
      color: 'warning',
      word: term(publishedAt ? 'publishing' : 'withdrawing'),
      detail: Date.now() - this.#askedAt > USUAL_MS ? reason : undefined,
    };
  }

  override render(): TemplateResult {
    const shown = this.#shown();
    const { answer, error } = this.#status;
    const url = !error && answer?.state === 'live' && answer.url;
    return html`<div role="status">
      ${shown ? html`<uui-tag color=${shown.color} look="primary">${shown.word}</uui-tag>` : nothing}
      ${
        url
          ? html`<a href=${url} target="_blank" rel="noopener"
              >${this.localize.term('savoyLive_open')}</a
            >`
          : nothing
      }
      ${shown?.detail ? html`<small title=${shown.detail}>${shown.detail}</small>` : nothing}
    </div>`;
  }

  static override styles = css`
    :host {
      display: block;
      margin-left: var(--uui-size-layout-1);
    }

    div {
      display: flex;
      gap: var(--uui-size-space-3);
      align-items: center;
    }

    uui-tag,
    a {
      flex: none;
      white-space: nowrap;
    }

    a {
      color: var(--uui-color-interactive);
    }

    small {
      display: -webkit-box;
      max-width: 48ch;
      overflow: hidden;
      line-height: 1.2;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 3;
    }
  `;
}
