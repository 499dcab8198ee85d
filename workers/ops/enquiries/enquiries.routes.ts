import { Hono } from 'hono';
import { html } from 'hono/html';
import { readLimited } from '#src/limited-body.ts';
import { messageOf } from '#src/log.ts';
import type { Routes } from '#workers/runtime/visit.ts';
import { operatorsOnly } from '../access.ts';
import { consolePage } from '../console-page.ts';
import { enquiryView } from './enquiry-view.ts';
import { listView } from './list-view.ts';
import { CONSOLE_PATH } from './overview.ts';
import { csvOf } from './csv.ts';
import { STATES, type Filter } from '#workers/forms/enquiry.ts';
import { enquiriesOf } from '#workers/runtime/durable-objects.ts';

const PAGE_SIZE = 50;
const MAX_FORM_BYTES = 4096;
const ONE = `${CONSOLE_PATH}/:id{[0-9]{1,15}}` as const;

export const routes = new Hono<Routes>()
  .get(CONSOLE_PATH, operatorsOnly, async ({ env: { ctx, url, settings } }) => {
    const filter = filterOf(url);
    const store = enquiriesOf(ctx);
    const [found, overview] = await Promise.all([
      store.list(filter, PAGE_SIZE + 1),
      store.overview(),
    ]);
    const view = listView({
      enquiries: found.slice(0, PAGE_SIZE),
      more: found.length > PAGE_SIZE,
      overview,
      filter,
      retentionDays: settings.FORMS_RETENTION_DAYS,
    });
    return consolePage('Enquiries', view);
  })
  .get(`${CONSOLE_PATH}.csv`, operatorsOnly, async ({ env: { ctx, url, log } }) => {
    const filter = filterOf(url);
    const store = enquiriesOf(ctx);
    const names = await store.answerNames(filter);
    const chunks = csvOf(names, (before) => store.list({ ...filter, before }, PAGE_SIZE));
    const body = new ReadableStream({
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(new TextEncoder().encode(value));
      },
    });
    log('info', 'enquiries.exported');
    return new Response(body, {
      headers: {
        'Content-Type': 'text/csv; charset=utf-8',
        'Content-Disposition': 'attachment; filename="enquiries.csv"',
        'Cache-Control': 'private, no-store',
      },
    });
  })
  .post(`${CONSOLE_PATH}/erase`, operatorsOnly, async ({ env: { request, ctx, log } }) => {
    const body = new TextDecoder().decode(await readLimited(request, MAX_FORM_BYTES));
    const email = addressIn(new URLSearchParams(body).get('email'));
    if (!email?.includes('@')) return said('Nothing was erased', 'Give an email address.', 400);
    const count = await enquiriesOf(ctx).erase(email).catch(undeleted);
    if (count instanceof Response) return count;
    log('info', 'enquiries.erased', { count });
    const erased = count === 1 ? '1 enquiry was erased' : `${count} enquiries were erased`;
    return said(erased, 'Copies that were emailed are still in their recipients’ mailboxes.');
  })
  .get(ONE, operatorsOnly, async (c) => {
    const enquiry = await enquiriesOf(c.env.ctx).find(Number(c.req.param('id')));
    return enquiry
      ? consolePage(`Enquiry ${enquiry.id}`, enquiryView(enquiry), 200, 'Enquiries')
      : missing();
  })
  .post(`${ONE}/send`, operatorsOnly, async (c) => {
    const id = Number(c.req.param('id'));
    if (!(await enquiriesOf(c.env.ctx).queue(id))) return missing();
    c.env.log('info', 'enquiry.queued', { enquiry: id });
    return c.redirect(`${CONSOLE_PATH}/${id}`, 303);
  })
  .post(`${ONE}/delete`, operatorsOnly, async (c) => {
    const id = Number(c.req.param('id'));
    const found = await enquiriesOf(c.env.ctx).remove(id).catch(undeleted);
    if (found instanceof Response) return found;
    if (!found) return missing();
    c.env.log('info', 'enquiry.deleted', { enquiry: id });
    return c.redirect(CONSOLE_PATH, 303);
  });

function filterOf({ searchParams: query }: URL): Filter {
  return {
    state: STATES.find((state) => state === query.get('state')),
    siteKey: query.get('site') || undefined,
    email: addressIn(query.get('email')),
    before: Number(query.get('before')) || undefined,
  };
}

/** An operator may paste `Ana <ana@example.com>`, or a mailto link. */
function addressIn(typed: string | null): string | undefined {
  const words = typed?.split(/[\s<>,;:]+/) ?? [];
  return words.findLast((word) => word.includes('@')) ?? (typed?.trim() || undefined);
}

function missing(): Promise<Response> {
  return said('No such enquiry', 'It has been deleted, or never was.', 404);
}

function undeleted(error: unknown): Promise<Response> {
  return said('The deletion failed', `${messageOf(error)} Try again in a minute.`, 503);
}

function said(title: string, words: string, status = 200): Promise<Response> {
  const view = html`<p>${words} <a href="${CONSOLE_PATH}">All enquiries</a></p>`;
  return consolePage(title, view, status, 'Enquiries');
}
