// Decides on a submission, and stores it before anyone is thanked.
import { CmsError } from '#src/cms/errors.ts';
import { checkAnswers, tidy } from '#src/forms/answers-schema.ts';
import { formAddressOf } from '#src/forms/form-address.ts';
import { labels } from '#src/forms/forms.labels.ts';
import { labels as outcomeLabels } from '#src/forms/outcome.labels.ts';
import type { Answers, Errors } from '#src/forms/question.ts';
import { translate, type Audience } from '#src/i18n/labels.ts';
import { messageOf } from '#src/log.ts';
import { CopyFallback, copySourceOf } from '../render/copy-fallback.ts';
import { enquiriesOf } from '../runtime/durable-objects.ts';
import type { Visit } from '../runtime/visit.ts';
import { isOverSetLimit } from '../runtime/rate-limit.ts';
import { findForm, type PublishedForm } from './published-form.ts';
import { reasonToHold } from './recaptcha.ts';
import type { Submission } from './submission.ts';

export interface Verdict {
  status: 200 | 400 | 404 | 429 | 503;
  form?: PublishedForm;
}

export async function accept(submission: Submission, visit: Visit): Promise<Verdict> {
  const { formId, site, locale, given } = submission;
  const { settings, log } = visit;
  if (await isOverSetLimit('forms', visit)) return { status: 429 };
  if (!formAddressOf(formId)) return { status: submission.trapped ? 200 : 404 };

  // Where neither the CMS nor the content copy has the form, the outbox checks it later.
  const fallback = new CopyFallback(copySourceOf(visit.ctx));
  const read = await findForm(submission, settings, fallback).catch((error: unknown) => {
    if (!(error instanceof CmsError)) throw error;
    log('error', 'cms.failed', { form: formId, problem: error.message });
    return 'unknown' as const;
  });
  const found = read ?? (fallback.reason ? 'unknown' : undefined);
  const form = found === 'unknown' ? undefined : found;
  if (submission.trapped) {
    log('info', 'enquiry.trapped', { form: formId });
    return { status: 200, form };
  }
  if (!found) return { status: 404 };
  const checked = form ? checkAnswers(form.questions, given, String) : { answers: tidied(given) };
  if (checked.errors) return { status: 400, form };

  const note = await reasonToHold(submission, settings);
  const state = note ? 'held' : 'queued';
  const { answers } = checked;
  try {
    const enquiry = await enquiriesOf(visit.ctx).receive({
      formId,
      siteKey: site.key,
      locale: locale.code,
      answers,
      form,
      state,
      note,
    });
    log('info', 'enquiry.received', { form: formId, enquiry, state });
    return { status: 200, form };
  } catch (error) {
    log('error', 'enquiry.unstored', { form: formId, problem: messageOf(error) });
    return { status: 503, form };
  }
}

function tidied(given: Answers): Answers {
  return Object.fromEntries(
    Object.entries(given).map(([name, value]) => [tidy(name, 'text'), tidy(value, 'longText')]),
  );
}

/** Apart from the decision, because only a rendered page knows the editors' own labels. */
export function wordsOf(
  { status, form }: Verdict,
  given: Answers,
  audience: Audience,
): { message: string; errors?: Errors } {
  const t = translate(labels, audience);
  const say = translate(outcomeLabels, audience);
  if (status === 200) return { message: form?.successMessage ?? say('thanks') };
  if (status === 400)
    return { message: t('check'), errors: checkAnswers(form?.questions ?? [], given, t).errors };
  return { message: status === 503 ? t('failed') : say(status === 404 ? 'gone' : 'tooMany') };
}
