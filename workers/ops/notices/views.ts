import { html } from 'hono/html';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import type { Html } from '../console-page.ts';
import { figures, table } from '../console-parts.ts';
import type { HotelReport } from './report.ts';

export const CONSOLE_PATH = '/ops/notices';

export function noticesView(site: Site, report: HotelReport | { error: string }): Html {
  const hotels = SITES.map(
    ({ key, name }) =>
      html`<option value="${key}" ${key === site.key ? 'selected' : ''}>${name}</option>`,
  );
  return html`<form action="${CONSOLE_PATH}">
      <label
        >Hotel
        <select name="site">
          ${hotels}
        </select></label
      >
      <button>Show</button>
    </form>
    ${'error' in report ? alert(`The pages could not be checked. ${report.error}`) : reportView(report)}
    <p class="quiet">
      An error keeps something from guests. With a warning it reaches them, but altered or poorly.
      <code>savoy-edge check</code> also finds broken links and missing translations.
    </p>`;
}

const alert = (text: string): Html => html`<p class="notice" role="alert">${text}</p>`;

function reportView({ pages, pending, errors, warnings, notices }: HotelReport): Html {
  const rows = notices.map(({ severity, name, page, language, where, message, editUrl }) => [
    severity === 'error' ? html`<strong>Error</strong>` : 'Warning',
    html`<a href="${page}">${name}</a><small>${language}</small>`,
    html`<a href="${editUrl}">${where || 'The page'}</a>`,
    html`<span class="typed">${message.en}</span>`,
  ]);
  const unlisted = errors + warnings - notices.length;
  return html`${figures([
    ['Errors', errors],
    ['Warnings', warnings],
    ['Pages checked', `${pages - pending} of ${pages}`],
  ])}
  ${pending > 0 ? alert(`${pending} pages are still being checked. Reload to follow it.`) : ''}
  ${rows.length > 0 ? table('Notices', ['Severity', 'Page', 'Mend in Umbraco', 'Notice'], rows) : ''}
  ${rows.length + pending === 0 ? html`<p>There is nothing to mend.</p>` : ''}
  ${unlisted > 0 ? html`<p>${unlisted} more are not listed here.</p>` : ''}`;
}
