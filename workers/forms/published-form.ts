import { CmsClient } from '#src/cms/client.ts';
import type { Fallback } from '#src/cms/delivery.ts';
import { FieldError } from '#src/cms/fields/field.ts';
import { modules } from '#src/cms/fields/index.ts';
import { placeOf } from '#src/cms/routes.ts';
import { formAddressOf } from '#src/forms/form-address.ts';
import type { Question } from '#src/forms/question.ts';
import { addressesIn } from '#src/forms/recipients.ts';
import { barePage, readingOf } from '#src/page/context.ts';
import { urlOf } from '#src/sites/addresses.ts';
import { FORM_TYPES } from '#src/content-model/form-types.ts';
import { cmsConnectionOf, hostingOf, type Settings } from '../runtime/settings.ts';
import type { FormKey } from './submission.ts';

export interface PublishedForm {
  title: string;
  /** Of its page, within the site and language. */
  path: string;
  url: string;
  questions: Question[];
  recipients: string[];
  successMessage?: string;
}

/** One read. Nothing where no page shows this form; a `CmsError` where the CMS cannot say. */
export async function findForm(
  { formId, site, locale }: FormKey,
  settings: Settings,
  fallback?: Fallback,
): Promise<PublishedForm | undefined> {
  const address = formAddressOf(formId);
  if (!address) return undefined;
  const cms = new CmsClient({ ...cmsConnectionOf(settings), fallback });
  const item = await cms.itemById(address.pageId, { root: site.root, culture: locale.culture });
  const path = item && placeOf(item, locale.culture)?.path;
  if (!item || path === undefined) return undefined;

  const hosting = hostingOf(settings);
  // The page's own render has already logged its bad content.
  const page = barePage({ site, locale, hosting }, path, () => undefined);
  const reading = { ...readingOf(page, 'form'), labelOverrides: {} };
  const blocks = modules().read(item.properties, 'modules', reading, 'modules');
  const block = blocks.find(({ id }) => id === address.blockId);
  const type = block && FORM_TYPES.get(block.contentType);
  if (!block || !type) return undefined;
  try {
    const { title, questions, recipients, successMessage } = type.read(block, reading);
    return {
      title: title ? `${type.mapper.name}: ${title.text}` : type.mapper.name,
      path,
      url: urlOf(site, locale, path, hosting),
      questions,
      recipients: addressesIn(recipients),
      successMessage,
    };
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}
