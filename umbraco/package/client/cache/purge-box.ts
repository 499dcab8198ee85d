import type { UmbInputDocumentElement } from '@umbraco-cms/backoffice/document';
import {
  css,
  customElement,
  html,
  nothing,
  property,
  state,
} from '@umbraco-cms/backoffice/external/lit';
import type { TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { umbConfirmModal } from '@umbraco-cms/backoffice/modal';
import { ApiError, callApi } from '../api.ts';
import type { Hotel } from './answers.ts';
import { DashboardPart } from './parts.ts';

const REFUSALS: Record<number, string> = { 403: 'refused', 409: 'noPage' };

@customElement('savoy-purge-box')
class PurgeBoxElement extends DashboardPart {
  @property({ attribute: false }) hotels: Hotel[] = [];
  @property({ type: Boolean }) mayPurgeAll = false;
  @state() private page: string | undefined;
  @state() private hotel: string | undefined;
  @state() private busy = false;
  @state() private outcome: { text: string; failed?: boolean } | undefined;

  async #purge(path: string, question?: string): Promise<void> {
    if (question && !(await this.#confirmed(question))) return;
    [this.busy, this.outcome] = [true, undefined];
    try {
      const { queued } = await callApi<{ queued: number }>(`cache/purge/${path}`, { body: {} });
      this.outcome = { text: this.term(queued > 0 ? 'queued' : 'purged') };
      this.dispatchEvent(new Event('purged'));
    } catch (error) {
      const { status, message } = error instanceof ApiError ? error : new ApiError(error);
      const refusal = REFUSALS[status];
      this.outcome = { text: refusal ? this.term(refusal) : message, failed: true };
    }
    this.busy = false;
  }

  #confirmed(headline: string): Promise<boolean> {
    const asking = { headline, content: this.term('cost'), confirmLabel: this.term('purge') };
    return umbConfirmModal(this, asking).then(
      () => true,
      () => false,
    );
  }

  override render(): TemplateResult {
    const hotels = this.hotels.filter(({ mayPurge }) => mayPurge);
    const hotel = hotels.find(({ key }) => key === this.hotel) ?? hotels[0];
    return html`<uui-box headline=${this.term('purge')}>
      <p>${this.term('intro')}</p>
      <div class="choices">
        <div>
          <umb-input-document
            max="1"
            @change=${({ target }: { target: UmbInputDocumentElement }) => (this.page = target.selection[0])}
          ></umb-input-document>
          ${this.#button('purgePage', this.page ? () => this.#purge(`page/${this.page}`) : undefined)}
        </div>
        ${hotel ? this.#hotelChoice(hotel, hotels) : nothing}
        ${this.mayPurgeAll ? this.#button('purgeAll', () => this.#purge('all', this.term('askAll'))) : nothing}
      </div>
      <strong role=${this.outcome?.failed ? 'alert' : 'status'}>${this.outcome?.text}</strong>
    </uui-box>`;
  }

  #hotelChoice(hotel: Hotel, hotels: Hotel[]): TemplateResult {
    const question = this.term('askHotel', hotel.name);
    return html`<div>
      <uui-select
        label=${this.term('hotel')}
        .options=${hotels.map(({ key, name }) => ({ name, value: key, selected: key === hotel.key }))}
        @change=${({ target }: { target: HTMLSelectElement }) => (this.hotel = target.value)}
      ></uui-select>
      ${this.#button('purgeHotel', () => this.#purge(`hotel/${hotel.key}`, question))}
    </div>`;
  }

  #button(key: string, action: (() => Promise<void>) | undefined): TemplateResult {
    return html`<uui-button
      look="outline"
      label=${this.term(key)}
      ?disabled=${this.busy || !action}
      @click=${action}
    ></uui-button>`;
  }

  static override styles = [
    ...DashboardPart.styles,
    css`
      .choices,
      .choices > div {
        display: flex;
        gap: var(--uui-size-space-3);
        align-items: center;
      }

      .choices {
        flex-wrap: wrap;
        column-gap: var(--uui-size-layout-3);
      }

      umb-input-document {
        width: 16rem;
      }

      strong:not(:empty) {
        display: block;
        margin-top: var(--uui-size-space-4);
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'savoy-purge-box': PurgeBoxElement;
  }
}
