// How long each recent publish took to go live, as an SVG that needs no script.
import { html } from 'hono/html';
import { duration, type ChangeReport } from '../freshness/status.ts';
import type { Html } from './console-page.ts';

const BARS = 30;
const PUBLISHES = ['webhook', 'sweep'];

/** `changes` are newest first. Operators' purges, and changes that are not yet live, are left out. */
export function liveChart(changes: ChangeReport[]): Html {
  const shown = changes
    .filter(({ cause }) => PUBLISHES.includes(cause))
    .flatMap(({ changed, droppedAfterMs, liveAfterMs: live }) =>
      live === null ? [] : [{ name: changed[0], live, dropped: droppedAfterMs ?? live }],
    )
    .slice(0, BARS)
    .reverse();
  const times = shown.map(({ live }) => live).sort((a, b) => a - b);
  const [median, slowest] = [times[Math.floor(times.length / 2)], times.at(-1)];
  if (median === undefined || slowest === undefined)
    return html`<p class="quiet">No publish has gone live yet.</p>`;

  const top = Math.max(1, Math.ceil(slowest / 2000)) * 2000;
  const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;
  const bar = (kind: string, at: number, ms: number): Html => {
    // Even the quickest is a sliver that can be seen.
    const height = Math.max(ms / top, 0.015);
    return html`<rect
      class="chart__${kind}"
      x="${percent((at + 0.15) / BARS)}"
      width="${percent(0.7 / BARS)}"
      y="${percent(1 - height)}"
      height="${percent(height)}"
    />`;
  };
  const summary = `The last ${shown.length === 1 ? 'publish' : `${shown.length} publishes, oldest first`}. Median ${duration(median)}, slowest ${duration(slowest)}.`;
  return html`<figure class="chart">
    <div class="chart__axis" aria-hidden="true">
      <span>${duration(top)}</span><span>${duration(top / 2)}</span><span>0</span>
    </div>
    <svg class="chart__plot" role="img" aria-label="Time to go live">
      ${['0', '50%', '100%'].map((y) => html`<line x2="100%" y1="${y}" y2="${y}" />`)}
      ${shown.map(
        ({ name, dropped, live }, at) =>
          html`<g>
            <title>
              ${name}. Dropped after ${duration(dropped)}, live after ${duration(live)}.
            </title>
            ${bar('live', at, live)}${bar('dropped', at, dropped)}
          </g>`,
      )}
    </svg>
    <figcaption class="chart__caption">
      <span>${summary}</span>
      <span class="chart__key chart__key--dropped">Until the first purge</span>
      <span class="chart__key chart__key--live">Until live for certain</span>
    </figcaption>
  </figure>`;
}
