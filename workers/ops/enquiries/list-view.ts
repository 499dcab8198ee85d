import { html } from 'hono/html';
import { SITES } from '#src/sites/sites.ts';
import type { Html } from '../console-page.ts';
import { figures, table, time } from '../console-parts.ts';
import { CONSOLE_PATH, problemsOf, WORDS } from './overview.ts';
import { hotelOf } from '#workers/forms/email.ts';
import { STATES, type Overview, type Enquiry, type Filter } from '#workers/forms/enquiry.ts';

interface Listing {
  enquiries: Enquiry[];
  overview: Overview;
  filter: Filter;
  /** There are older ones than these. */
  more: boolean;
  retentionDays: number;
}

export function listView({ enquiries, overview, filter, more, retentionDays }: Listing): Html {
  const { state = '', siteKey = '', email = '' } = filter;
  const older = new URLSearchParams({
    state,
    site: siteKey,
    email,
    before: `${enquiries.at(-1)?.id}`,
  });
  const states = STATES.map((one) => option(one, WORDS[one].name, state));
  const hotels = SITES.map(({ key, name }) => option(key, name, siteKey));
  return html`${problemsOf(overview).map(({ found, remedy }) => html`<p class="notice" role="alert">${found} ${remedy}</p>`)}
    ${figures(overview.counts.map(({ state: one, count }) => [html`<a href="?state=${one}">${WORDS[one].name}</a>`, count]))}
    <form action="${CONSOLE_PATH}">
      <label
        >State
        <select name="state">
          ${option('', 'Any', state)}${states}
        </select></label
      >
      <label
        >Hotel
        <select name="site">
          ${option('', 'All', siteKey)}${hotels}
        </select></label
      >
      <label>Guest’s email <input name="email" inputmode="email" value="${email}" /></label>
      <button>Show</button>
      <button class="secondary" formaction="${CONSOLE_PATH}.csv">Export CSV</button>
    </form>
    ${enquiries.length > 0 ? listTable(enquiries) : html`<p>There is no enquiry to show.</p>`}
    ${more ? html`<p><a href="?${older.toString()}">Older enquiries</a></p>` : ''}
    ${email && eraseForm(email)}
    <p class="quiet">
      An enquiry is deleted ${retentionDays} days after it came, or after its recipients were told
      that it is held. One that nobody has heard of is kept. Times are UTC.
    </p>`;
}

function eraseForm(email: string): Html {
  return html`<details>
    <summary>Erase all that this address sent</summary>
    <form method="post" action="${CONSOLE_PATH}/erase">
      <p class="typed">Every enquiry from ${email} goes, in any state and at any hotel.</p>
      <button class="danger" name="email" value="${email}">Erase for good</button>
    </form>
  </details>`;
}

function option(value: string, name: string, chosen: string): Html {
  return html`<option value="${value}" ${value === chosen ? 'selected' : ''}>${name}</option>`;
}

function listTable(enquiries: Enquiry[]): Html {
  const rows = enquiries.map((enquiry) => {
    const { id, receivedAt, form, answers, state, note } = enquiry;
    const gist = Object.values(answers).filter(Boolean).join(' · ');
    return [
      html`<a href="${CONSOLE_PATH}/${id}">No.&nbsp;${id}</a><small>${time(receivedAt)}</small>`,
      html`${hotelOf(enquiry)}<small>${form?.title ?? 'Not yet known'}</small>`,
      html`<div class="typed">${gist.length > 160 ? `${gist.slice(0, 160)}…` : gist}</div>`,
      html`<strong>${WORDS[state].name}</strong><small>${note}</small>`,
    ];
  });
  return table('Enquiries', ['Enquiry', 'Form', 'Answers', 'State'], rows);
}
