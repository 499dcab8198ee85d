// What the console's pages are made of.
import { html } from 'hono/html';
import type { Html } from './console-page.ts';

type Cell = string | number | Html;

const LINES_SHOWN = 4;

export function figures(all: [name: Cell, value: Cell][]): Html {
  return html`<dl class="figures">
    ${all.map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

export function table(label: string, heads: string[], rows: Cell[][]): Html {
  return html`<div class="scroll" role="region" aria-label="${label}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${heads.map((head) => html`<th scope="col">${head}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export const code = (text: string): Html => html`<code>${text}</code>`;

/** The first few, with the rest folded away. */
export function lines(all: Cell[]): Html {
  const each = all.map((line) => html`<div>${line}</div>`);
  const rest = each.slice(LINES_SHOWN);
  return html`${each.slice(0, LINES_SHOWN)}${
    rest.length > 0
      ? html`<details>
          <summary>More</summary>
          ${rest}
        </details>`
      : ''
  }`;
}

/** In UTC. */
export function time(instant: number | string): Html {
  const iso = new Date(instant).toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 19).replace('T', ' ')}</time>`;
}
