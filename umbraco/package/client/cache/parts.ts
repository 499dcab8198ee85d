// What the dashboard's boxes share.
import { css, html, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

export class DashboardPart extends UmbLitElement {
  protected term(key: string, ...values: (string | number)[]): string {
    return this.localize.term(`savoyCache_${key}`, ...values);
  }

  static override styles = [
    css`
      :host {
        display: block;
      }

      p {
        margin: 0 0 var(--uui-size-space-4);
      }

      a {
        color: var(--uui-color-interactive);
      }

      table {
        width: 100%;
        border-collapse: collapse;
      }

      th,
      td {
        padding: var(--uui-size-space-3) var(--uui-size-space-4) var(--uui-size-space-3) 0;
        text-align: left;
        vertical-align: baseline;
      }

      td {
        border-top: 1px solid var(--uui-color-divider);
      }

      td > div {
        overflow-wrap: anywhere;
      }

      uui-tag,
      time {
        white-space: nowrap;
      }

      small {
        display: inline-block;
        color: var(--uui-color-text-alt);
      }

      [role='alert'] {
        color: var(--uui-color-danger);
      }
    `,
  ];
}

export function documentLink(name: string, id?: string, culture?: string): TemplateResult {
  if (!id) return html`${name}`;
  const href = `section/content/workspace/document/edit/${id}${culture ? `/${culture}` : ''}`;
  return html`<a href=${href}>${name}</a>`;
}
