import { html } from 'hono/html';
import { hotelOf, labelledAnswers, printed } from '#workers/forms/email.ts';
import type { Enquiry } from '#workers/forms/enquiry.ts';
import type { Html } from '../console-page.ts';
import { time } from '../console-parts.ts';
import { CONSOLE_PATH, WORDS } from './overview.ts';

export function enquiryView(enquiry: Enquiry): Html {
  const { id, receivedAt, form, state, note, sent, dueAt, toldAt, formerId } = enquiry;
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
      ${formerId && `· Formerly No. ${formerId}`}
    </p>
    <p class="notice">
      <strong>${WORDS[state].name}.</strong> ${note}
      ${state === 'queued' ? html`Next attempt: ${time(dueAt)}.` : ''}
      ${state === 'held' ? toldOf(toldAt, dueAt) : ''}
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

function toldOf(toldAt: number | undefined, dueAt: number): Html {
  return toldAt
    ? html`Its recipients were told at ${time(toldAt)}.`
    : html`Nobody has been told yet. Next digest: ${time(dueAt)}.`;
}
