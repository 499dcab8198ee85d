import { css, customElement, html, nothing } from '@umbraco-cms/backoffice/external/lit';
import type { TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { callApi } from '../api.ts';
import { Poller } from '../poller.ts';
import type { Overview } from './answers.ts';
import './change-log.ts';
import './notice-list.ts';
import { DashboardPart } from './parts.ts';
import './purge-box.ts';

@customElement('savoy-cache-dashboard')
export class CacheDashboardElement extends DashboardPart {
  readonly #overview = new Poller<Overview>(this);

  constructor() {
    super();
    this.#overview.start({
      ask: (signal) => callApi('cache', { signal }),
      again: ({ changes }) => (changes.some((each) => each.liveAfterMs === null) ? 2000 : 15_000),
    });
  }

  override render(): TemplateResult {
    const { answer, error } = this.#overview;
    const failure = error && this.#trouble(this.term('unreachable'), [error.message]);
    if (!answer) return failure ?? html`<uui-loader></uui-loader>`;
    const { hotels, mayPurgeAll, changes, hasProblems, problems } = answer;
    return html`
      ${failure ?? (hasProblems ? this.#trouble(this.term('trouble'), problems) : nothing)}
      <savoy-purge-box
        .hotels=${hotels}
        .mayPurgeAll=${mayPurgeAll}
        @purged=${() => this.#overview.refresh()}
      ></savoy-purge-box>
      <savoy-change-log .changes=${changes} .hotels=${hotels}></savoy-change-log>
      ${hotels.length > 0 ? html`<savoy-notice-list .hotels=${hotels}></savoy-notice-list>` : nothing}
    `;
  }

  #trouble(lead: string, problems: string[]): TemplateResult {
    return html`<uui-box class="trouble">
      <strong role="alert">${lead}</strong>
      ${problems.map((problem) => html`<div>${problem}</div>`)}
    </uui-box>`;
  }

  static override styles = [
    ...DashboardPart.styles,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, max(32rem, 40%)), 1fr));
        gap: var(--uui-size-layout-1);
        align-items: start;
        padding: var(--uui-size-layout-1);
      }

      .trouble,
      savoy-purge-box {
        grid-column: 1 / -1;
      }
    `,
  ];
}
