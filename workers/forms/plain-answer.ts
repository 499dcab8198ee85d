// Answers a form that was posted without JavaScript.
import { mapper as formType } from '#modules/m17-form/Form.mapper.ts';
import { CmsClient, isContentPath } from '#src/cms/client.ts';
import { readFields } from '#src/cms/fields/field.ts';
import { formAddressOf, thanksAnchorOf, type FormAddress } from '#src/forms/form-address.ts';
import { labels } from '#src/forms/outcome.labels.ts';
import { TICKED, type Answers } from '#src/forms/question.ts';
import { translate } from '#src/i18n/labels.ts';
import { barePage, readingOf, type PageContext } from '#src/page/context.ts';
import { blocksJson, headingJson } from '#src/page/story.ts';
import { canonicalPath, urlOf } from '#src/sites/addresses.ts';
import { bareShell } from '#src/load/shell.ts';
import { loadPageById } from '#src/load/load-page.ts';
import type { View } from '#src/load/view.ts';
import { pageFields } from '#src/page/page-fields.ts';
import { pageType as contentPage } from '#src/templates/content/Content.page.ts';
import { refusal } from '../runtime/responses.ts';
import type { Visit } from '../runtime/visit.ts';
import { astroRenderer } from '../render/astro-renderer.ts';
import { CopyFallback, copySourceOf } from '../render/copy-fallback.ts';
import { renderUnstored } from '../render/renderer.ts';
import { wordsOf, type Verdict } from './accept.ts';
import type { Submission } from './submission.ts';

export async function plainAnswer(
  verdict: Verdict,
  submission: Submission,
  visit: Visit,
): Promise<Response> {
  const { formId, site, locale, given, returnPath } = submission;
  const { hosting, log } = visit;
  const claimed = isContentPath(returnPath) ? canonicalPath(returnPath) : '';
  const bare = barePage({ site, locale, hosting }, verdict.form?.path ?? claimed, log);
  const address = formAddressOf(formId);
  if (!address) return refusal(verdict.status, wordsOf(verdict, given, bare).message);
  // To the cached page, so that a reload posts nothing, and the thanks need no CMS.
  if (verdict.status === 200) {
    const page = urlOf(site, locale, bare.path, hosting);
    return Response.redirect(`${page}#${thanksAnchorOf(address.blockId)}`, 303);
  }

  bare.recaptchaSiteKey = visit.settings.RECAPTCHA_SITE_KEY;
  const renderer = astroRenderer(visit.env, visit.ctx, log);
  const instead =
    verdict.status === 429 ? 'A post over the rate limit may not ask the CMS.' : undefined;
  const fallback = new CopyFallback(copySourceOf(visit.ctx), { instead });
  const cms = new CmsClient({ ...renderer.connection, fallback });
  const shown = await loadPageById(bare, address.pageId, cms);
  const { body } = shown.view;
  const hasForm =
    verdict.status !== 404 &&
    'fields' in body &&
    body.fields.modules.some(({ id }) => id === address.blockId);
  const view = hasForm ? shown.view : standIn(bare, address, given);
  const { message, errors = {} } = wordsOf(verdict, given, view.page);
  view.page.formOutcome = { formId, message, errors, values: given };
  const {
    body: html,
    headers,
    status,
  } = await renderUnstored({ ...shown, view, status: 200 }, renderer);
  headers.set('X-Robots-Tag', 'noindex');
  return new Response(html, { status: status === 200 ? verdict.status : status, headers });
}

/** Where the guest's page is gone or cannot be read, a bare form keeps what was typed. */
function standIn(bare: PageContext, { pageId, blockId }: FormAddress, given: Answers): View {
  const page = { ...bare, id: pageId, h1: { taken: false } };
  const name = translate(labels, page)('title');
  const questions = Object.entries(given).map(([fieldName, value]) => ({
    fieldName,
    caption: fieldName,
    fieldType: value === TICKED ? 'checkbox' : /\n|.{60}/.test(value) ? 'longText' : 'text',
    mandatory: value !== '',
  }));
  const properties = {
    title: headingJson(name, 'h1'),
    recipients: 'unused',
    fields: blocksJson('formField', ...questions),
  };
  const fields = {
    ...readFields(pageFields, {}, readingOf(page, formType.alias)),
    modules: [{ id: blockId, contentType: formType.alias, properties }],
  };
  return { ...bareShell(page), body: { template: 'page', type: contentPage, name, fields } };
}
