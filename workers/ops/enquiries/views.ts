import { html } from 'hono/html';
import { SITES } from '#src/sites/sites.ts';
import type { Html } from '../console-page.ts';
import { hotelOf, labelledAnswers, printed } from '#workers/forms/email.ts';
import {
  STATES,
  type Counts,
  type Enquiry,
  type Filter,
  type State,
} from '#workers/forms/enquiry.ts';

export const CONSOLE_PATH = '/ops/enquiries';

const WORDS: Record<State, { name: string; action: string }> = {
  queued: { name: 'Waiting to be emailed', action: 'Retry now' },
  held: { name: 'Held for review', action: 'Release and email' },
  sent: { name: 'Emailed', action: 'Resend' },
};

interface Listing {
  enquiries: Enquiry[];
  counts: Counts;
  filter: Filter;
  /** There are older ones than these. */
  more: boolean;
  retentionDays: number;
}

export function listView({ enquiries, counts, filter, more, retentionDays }: Listing): Html {
  const { state = '', siteKey = '' } = filter;
  const older = new URLSearchParams({ state, site: siteKey, before: `${enquiries.at(-1)?.id}` });
  const states = STATES.map((one) => option(one, WORDS[one].name, state));
  const hotels = SITES.map(({ key, name }) => option(key, name, siteKey));
  return html`<dl class="figures">
      ${counts.map(
        ({ state: one, count }) =>
          html`<div>
            <dt><a href="?state=${one}">${WORDS[one].name}</a></dt>
            <dd>${count}</dd>
          </div>`,
      )}
    </dl>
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
      <button>Show</button>
      <button formaction="${CONSOLE_PATH}.csv">Export CSV</button>
    </form>
    ${enquiries.length > 0 ? table(enquiries) : html`<p>There is no enquiry to show.</p>`}
    ${more ? html`<p><a href="?${older.toString()}">Older enquiries</a></p>` : ''}
    <p>
      An enquiry is deleted ${retentionDays} days after it came, unless it is still waiting to be
      emailed. Times are UTC.
    </p>`;
}

function option(value: string, name: string, chosen: string): Html {
  return html`<option value="${value}" ${value === chosen ? 'selected' : ''}>${name}</option>`;
}

function table(enquiries: Enquiry[]): Html {
  const headings = ['Enquiry', 'Form', 'Answers', 'State'].map((name) => html`<th>${name}</th>`);
  const rows = enquiries.map((enquiry) => {
    const { id, receivedAt, form, answers, state, note } = enquiry;
    const gist = Object.values(answers).filter(Boolean).join(' · ');
    return html`<tr>
      <td><a href="${CONSOLE_PATH}/${id}">No.&nbsp;${id}</a><br />${time(receivedAt)}</td>
      <td>${hotelOf(enquiry)}<br /><small>${form?.title ?? 'Not yet known'}</small></td>
      <td style="overflow-wrap:anywhere;min-width:14rem;max-width:30rem">
        ${gist.length > 160 ? `${gist.slice(0, 160)}…` : gist}
      </td>
      <td>${WORDS[state].name}<br /><small>${note}</small></td>
    </tr>`;
  });
  return html`<div class="scroll" tabindex="0" role="region" aria-label="Enquiries">
    <table>
      <thead>
        <tr>
          ${headings}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

export function enquiryView(enquiry: Enquiry): Html {
  const { id, receivedAt, form, state, note, sent, dueAt } = enquiry;
  const rows = labelledAnswers(enquiry).map(
    ([label, answer]) =>
      html`<tr>
        <th scope="row" style="width:35%">${label}</th>
        <td style="white-space:pre-wrap;overflow-wrap:anywhere">${answer}</td>
      </tr>`,
  );
  return html`<p>
      <a href="${CONSOLE_PATH}">All enquiries</a> · ${hotelOf(enquiry)} ·
      ${form && html`<a href="${form.url}">${form.title}</a> ·`} ${time(receivedAt)} UTC
    </p>
    <p class="notice">
      <strong>${WORDS[state].name}.</strong> ${note}
      ${state === 'queued' ? html`Next attempt: ${time(dueAt)}.` : ''}
    </p>
    <form method="post" action="${CONSOLE_PATH}/${id}/send">
      <button>${WORDS[state].action}</button>
    </form>
    <h2>Answers</h2>
    <table>
      ${rows}
    </table>
    ${
      sent &&
      html`<h2>The email, as sent at ${time(sent.at)}</h2>
        <pre class="notice">${printed(sent.email)}</pre>`
    }
    <details>
      <summary>Delete this enquiry</summary>
      <form method="post" action="${CONSOLE_PATH}/${id}/delete">
        <button>Delete for good</button>
      </form>
    </details>`;
}

function time(instant: number): Html {
  const iso = new Date(instant).toISOString();
  const shown = iso.slice(0, 19).replace('T', ' ');
  return html`<time datetime="${iso}" style="white-space:nowrap">${shown}</time>`;
}
