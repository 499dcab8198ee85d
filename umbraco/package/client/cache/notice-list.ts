import {
  customElement,
  html,
  nothing,
  property,
  state,
} from '@umbraco-cms/backoffice/external/lit';
import type { TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { callApi } from '../api.ts';
import { Poller } from '../poller.ts';
import type { Hotel, HotelNotices, Notice } from './answers.ts';
import { DashboardPart, documentLink } from './parts.ts';

@customElement('savoy-notice-list')
class NoticeListElement extends DashboardPart {
  @property({ attribute: false }) hotels: Hotel[] = [];
  @state() private chosen: string | undefined;
  readonly #report = new Poller<HotelNotices>(this);

  override willUpdate(): void {
    if (!this.chosen && this.hotels[0]) this.#choose(this.hotels[0].key);
  }

  #choose(hotel: string): void {
    this.chosen = hotel;
    this.#report.start({
      ask: (signal) => callApi('cache/notices', { query: { hotel }, signal }),
      again: ({ pending }) => (pending > 0 ? 2000 : undefined),
    });
  }

  override render(): TemplateResult {
    return html`<uui-box headline=${this.term('notices')}>
      <uui-select
        slot="header-actions"
        label=${this.term('noticesOf')}
        .options=${this.hotels.map(({ key, name }) => ({ name, value: key, selected: key === this.chosen }))}
        @change=${({ target }: { target: HTMLSelectElement }) => this.#choose(target.value)}
      ></uui-select>
      ${this.#content()}
    </uui-box>`;
  }

  #content(): TemplateResult {
    const { answer, error } = this.#report;
    if (error) return html`<p role="alert">${this.term('unreachable')} ${error.message}</p>`;
    if (!answer) return html`<p>${this.term('checking')}</p>`;
    const { pages, pending, notices } = answer;
    const summary = pending > 0 ? 'stillChecking' : notices.length > 0 ? 'checked' : 'noNotices';
    return html`<p>${this.term(summary, pending || pages)}</p>
      ${
        notices.length > 0
          ? html`<table>
              ${notices.map((notice) => this.#row(notice))}
            </table>`
          : nothing
      }`;
  }

  #row({ severity, message, name, item, language, where }: Notice): TemplateResult {
    return html`<tr>
      <td>
        <uui-tag color=${severity === 'error' ? 'danger' : 'warning'}
          >${this.term(severity)}</uui-tag
        >
      </td>
      <td>
        ${documentLink(name, item, language)}
        <small>${[language, where].filter(Boolean).join(', ')}</small>
        <div>${this.localize.lang().startsWith('pt') ? message.pt : message.en}</div>
      </td>
    </tr>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'savoy-notice-list': NoticeListElement;
  }
}
