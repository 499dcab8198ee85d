// The "Cache & Purge" page.
import { html } from 'hono/html';
import { SITES } from '#src/sites/sites.ts';
import { duration } from '../freshness/status.ts';
import type { CacheStatus, ChangeReport, PageSources } from '../freshness/status.ts';
import type { Html } from './console-page.ts';
import { code, figures, lines, table, time } from './console-parts.ts';
import { liveChart } from './live-chart.ts';

export interface CacheView {
  status: CacheStatus;
  changes: ChangeReport[];
  notice?: string;
  /** What the operator typed, so that a refusal loses none of it. */
  typed: { urls?: string; url?: string };
  sources?: PageSources;
}

export function cacheConsole({ status, changes, notice, typed, sources }: CacheView): Html {
  return html`${notice && html`<p class="notice" role="status">${notice}</p>`}
    ${status.problems.map((problem) => html`<p class="notice" role="alert">${problem}</p>`)}
    ${statusFigures(status)}
    <h2>Time to go live</h2>
    ${liveChart(changes)}
    <h2>Purge</h2>
    <p>A publish needs none. Purged pages are made again, and still serve while the CMS is down.</p>
    <div class="cards">
      <form method="post" action="/ops/purge">
        <label
          >URLs, one on each line
          <textarea name="urls" rows="2" required>${typed.urls}</textarea>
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
        <p>Every page and picture of every hotel. Each is made again on its next visit.</p>
        <button class="secondary" name="all" value="true">Purge everything</button>
      </form>
    </div>
    <h2 id="sources">What a page depends on</h2>
    <form method="get" action="/ops">
      <label>URL <input name="url" size="70" value="${typed.url}" required /></label>
      <button>Look up</button>
    </form>
    ${sources && sourcesTable(sources)}
    <h2>Changes</h2>
    ${changes.length > 0 ? changesTable(changes) : html`<p class="quiet">None yet.</p>`}`;
}

function statusFigures(status: CacheStatus): Html {
  const { pending, oldestPendingMs, comparedAt, items, files, mediaApi, purgeTokens } = status;
  const { copy } = status;
  const compared =
    comparedAt && `${duration(Math.max(0, Date.now() - Date.parse(comparedAt)))} ago`;
  const shown = {
    Pending: pending,
    'Oldest pending': pending > 0 ? duration(oldestPendingMs) : 'none',
    'Last comparison': compared ?? 'never',
    'Published items': items,
    'Content copy': copy?.asOf ? `${copy.held} of ${copy.published}` : 'empty',
    'Age of the copy': copy?.asOf
      ? duration(Math.max(0, Date.now() - Date.parse(copy.asOf)))
      : 'none',
    'Media files': mediaApi === false ? 'Media API off' : files,
    'Purge calls in hand': purgeTokens,
  };
  return figures(Object.entries(shown));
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
      time(change.heardAt),
      change.cause,
      lines(change.changed),
      lines(change.dropped.map(code)),
      String(change.attempts),
      after(change.droppedAfterMs),
      after(change.liveAfterMs) || html`<strong>${change.state}</strong>`,
    ]),
  );
}
