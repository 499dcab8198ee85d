import { Hono } from 'hono';
import { labels } from '#src/forms/outcome.labels.ts';
import { translate } from '#src/i18n/labels.ts';
import { defaultLocaleOf, localeByCode } from '#src/sites/addresses.ts';
import { refusal } from '../runtime/responses.ts';
import type { Routes, Visit } from '../runtime/visit.ts';
import { RETRY_AFTER } from '../runtime/rate-limit.ts';
import { accept, wordsOf } from './accept.ts';
import { plainAnswer } from './plain-answer.ts';
import { isPlainPost, MAX_BODY_KILOBYTES, readSubmission, type Unread } from './submission.ts';

export const routes = new Hono<Routes>().post('/api/forms/:id/submit', async (c) => {
  const visit = c.env;
  const submission = await readSubmission(visit.request, c.req.param('id'));
  if ('status' in submission) return refuseUnread(submission, visit);

  const verdict = await accept(submission, visit);
  const { status } = verdict;
  const audience = { locale: submission.locale, labelOverrides: {} };
  const response = isPlainPost(visit.request)
    ? await plainAnswer(verdict, submission, visit)
    : Response.json(
        { success: status === 200, ...wordsOf(verdict, submission.given, audience) },
        { status },
      );
  if (status === 429) response.headers.set('Retry-After', RETRY_AFTER['Retry-After']);
  return response;
});

/** The body would have named the guest's language, so the browser's own stands in. */
function refuseUnread(unread: Unread, { request, address: { site } }: Visit): Response {
  const preferred = request.headers.get('accept-language')?.slice(0, 2).toLowerCase();
  const locale = localeByCode(site, preferred) ?? localeByCode(site, 'en') ?? defaultLocaleOf(site);
  const t = translate(labels, { locale, labelOverrides: {} });
  const { status } = unread;
  const message =
    unread.status === 413
      ? t('tooLarge', { kilobytes: MAX_BODY_KILOBYTES })
      : t('unreadable', { cause: unread.cause });
  return isPlainPost(request)
    ? refusal(status, message)
    : Response.json({ success: false, message }, { status });
}
