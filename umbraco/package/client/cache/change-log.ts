import { customElement, html, nothing, property } from '@umbraco-cms/backoffice/external/lit';
import type { TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import type { Change, Hotel, Subject } from './answers.ts';
import { DashboardPart, documentLink } from './parts.ts';
import { HAPPENINGS } from './words.ts';

const SUBJECTS_SHOWN = 4;

@customElement('savoy-change-log')
class ChangeLogElement extends DashboardPart {
  @property({ attribute: false }) changes: Change[] = [];
  @property({ attribute: false }) hotels: Hotel[] = [];

  override render(): TemplateResult {
    if (this.changes.length === 0)
      return html`<uui-box headline=${this.term('log')}>${this.term('noChanges')}</uui-box>`;
    return html`<uui-box headline=${this.term('log')}>
      <table>
        <tr>
          ${['when', 'what', 'state'].map((key) => html`<th scope="col">${this.term(key)}</th>`)}
        </tr>
        ${this.changes.map((change) => this.#row(change))}
      </table>
    </uui-box>`;
  }

  #row(change: Change): TemplateResult {
    const { heardAt, subjects } = change;
    const more = change.more + Math.max(0, subjects.length - SUBJECTS_SHOWN);
    const time = this.localize.date(heardAt, { dateStyle: 'medium', timeStyle: 'short' });
    return html`<tr>
      <td><time datetime=${heardAt}>${time}</time></td>
      <td>
        ${subjects.slice(0, SUBJECTS_SHOWN).map((subject) => this.#subject(subject))}
        ${more > 0 ? html`<small>${this.term('more', more)}</small>` : nothing}
      </td>
      <td>${this.#state(change)}</td>
    </tr>`;
  }

  #subject({ what, name, id, site, culture }: Subject): TemplateResult {
    const hotel = this.hotels.find(({ key }) => key === site)?.name;
    const where = [hotel !== name && hotel, culture].filter(Boolean).join(', ');
    const shown = !site && name === 'Everything' ? this.term('everything') : name;
    const happening = this.localize.term(
      `savoyChange_${what in HAPPENINGS.en ? what : 'refreshed'}`,
    );
    return html`<div>
      ${documentLink(shown, id, culture)}: ${happening} <small>${where}</small>
    </div>`;
  }

  #state({ liveAfterMs, state }: Change): TemplateResult {
    if (liveAfterMs !== null) {
      const seconds = this.localize.number(liveAfterMs / 1000, { maximumFractionDigits: 1 });
      return html`<uui-tag color="positive">${this.term('liveAfter', seconds)}</uui-tag>`;
    }
    if (/^(queued|dropped)/.test(state))
      return html`<uui-tag color="warning">${this.localize.term('savoyLive_publishing')}</uui-tag>`;
    return html`<uui-tag color="danger">${this.localize.term('savoyLive_held')}</uui-tag>
      <div><small>${state}</small></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'savoy-change-log': ChangeLogElement;
  }
}
