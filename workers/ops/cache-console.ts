// The "Cache & Purge" page.
import { html } from 'hono/html';
import { SITES } from '#src/sites/sites.ts';
import { duration } from '../freshness/status.ts';
import type { CacheStatus, ChangeReport, PageSources } from '../freshness/status.ts';
import type { Html } from './console-page.ts';

export interface CacheView {
  status: CacheStatus;
  changes: ChangeReport[];
  notice?: string;
  /** What the operator typed, so that a refusal loses none of it. */
  typed: { urls?: string; url?: string };
  sources?: PageSources;
}

const LINES_SHOWN = 4;

export function cacheConsole({ status, changes, notice, typed, sources }: CacheView): Html {
  return html`${notice && html`<p class="notice" role="status">${notice}</p>`}
    ${status.problems.map((problem) => html`<p class="notice" role="alert">${problem}</p>`)}
    ${figures(status)}
    <h2>Purge</h2>
    <p>A publish needs none. Purged pages are made again, and still serve while the CMS is down.</p>
    <form method="post" action="/ops/purge">
      <label
        >URLs, one on each line
        <textarea name="urls" rows="2" cols="70" required>${typed.urls}</textarea>
      </label>
      <button>Purge URLs</button>
    </form>
    <form method="post" action="/ops/purge">
      <label
        >Hotel
        <select name="site">
          ${SITES.map(({ key, name }) => html`<option value="${key}">${name}</option>`)}
        </select>
      </label>
      <button>Purge hotel</button>
    </form>
    <form method="post" action="/ops/purge">
      <button name="all" value="true">Purge everything</button>
    </form>
    <h2 id="sources">What a page depends on</h2>
    <form method="get" action="/ops">
      <label>URL <input name="url" size="70" value="${typed.url}" required /></label>
      <button>Look up</button>
    </form>
    ${sources && sourcesTable(sources)}
    <h2>Changes</h2>
    ${changes.length > 0 ? changesTable(changes) : html`<p>None yet.</p>`}`;
}

function figures(status: CacheStatus): Html {
  const { pending, oldestPendingMs, comparedAt, items, files, mediaApi, purgeTokens } = status;
  const compared =
    comparedAt && `${duration(Math.max(0, Date.now() - Date.parse(comparedAt)))} ago`;
  const shown = {
    Pending: pending,
    'Oldest pending': pending > 0 ? duration(oldestPendingMs) : 'none',
    'Last comparison': compared ?? 'never',
    'Published items': items,
    'Media files': mediaApi === false ? 'Media API off' : files,
    'Purge calls in hand': purgeTokens,
  };
  return html`<dl class="figures">
    ${Object.entries(shown).map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function sourcesTable({ url, status, groups, sources }: PageSources): Html {
  const rows = sources.map(({ name, type, site, tags }) => [
    name,
    type,
    site ?? '',
    lines(tags.map(code)),
  ]);
  return html`<p>
      ${code(url)} answers ${status}. It is dropped with ${code(groups.join(', '))}, and when any of
      these changes:
    </p>
    ${table('Sources', ['Content', 'Type', 'Site', 'Tags'], rows)}`;
}

function changesTable(changes: ChangeReport[]): Html {
  const after = (ms: number | null): string => (ms === null ? '' : duration(ms));
  return table(
    'Changes',
    [
      'Heard (UTC)',
      'From',
      'What changed',
      'What was dropped',
      'Attempts',
      'Dropped after',
      'Live after',
    ],
    changes.map((change) => [
      change.heardAt.slice(0, 19).replace('T', ' '),
      change.cause,
      lines(change.changed),
      lines(change.dropped.map(code)),
      String(change.attempts),
      after(change.droppedAfterMs),
      after(change.liveAfterMs) || html`<strong>${change.state}</strong>`,
    ]),
  );
}

function table(label: string, heads: string[], rows: (string | Html)[][]): Html {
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

const code = (text: string): Html => html`<code>${text}</code>`;

function lines(all: (string | Html)[]): Html {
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
