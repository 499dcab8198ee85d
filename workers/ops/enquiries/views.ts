import { html } from 'hono/html';
import { SITES } from '#src/sites/sites.ts';
import type { Html } from '../console-page.ts';
import { figures, table, time } from '../console-parts.ts';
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
  return html`${figures(counts.map(({ state: one, count }) => [html`<a href="?state=${one}">${WORDS[one].name}</a>`, count]))}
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
      <button class="secondary" formaction="${CONSOLE_PATH}.csv">Export CSV</button>
    </form>
    ${enquiries.length > 0 ? listTable(enquiries) : html`<p>There is no enquiry to show.</p>`}
    ${more ? html`<p><a href="?${older.toString()}">Older enquiries</a></p>` : ''}
    <p class="quiet">
      An enquiry is deleted ${retentionDays} days after it came, unless it is still waiting to be
      emailed. Times are UTC.
    </p>`;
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

export function enquiryView(enquiry: Enquiry): Html {
  const { id, receivedAt, form, state, note, sent, dueAt } = enquiry;
  const rows = labelledAnswers(enquiry).map(
    ([label, answer]) =>
      html`<tr>
        <th scope="row">${label}</th>
        <td class="typed typed--lines">${answer}</td>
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
        <pre>${printed(sent.email)}</pre>`
    }
    <details>
      <summary>Delete this enquiry</summary>
      <form method="post" action="${CONSOLE_PATH}/${id}/delete">
        <button class="danger">Delete for good</button>
      </form>
    </details>`;
}
