// Brings an Umbraco into line with the declarations. Planning is pure; applying only sends.
import { messageOf } from '#src/log.ts';
import { SITES } from '#src/sites/sites.ts';
import type { ContentModel } from '#scripts/content-model.ts';
import { DATA_TYPE_FOLDER } from './ids.ts';
import type { Installed } from './installed.ts';
import type { ManagementApi } from './management.ts';
import { planDictionary } from './plan-dictionary.ts';
import { planMediaTypes } from './plan-media-types.ts';
import { ELEMENT_FOLDER, TypePlanner, type PushOptions } from './plan-types.ts';
import { planWebhook, type WebhookTarget } from './plan-webhook.ts';
import type { Plan } from './plan.ts';
import { PushRecord } from './push-record.ts';

const FOLDERS = [
  { kind: 'data-type', id: DATA_TYPE_FOLDER, name: 'Savoy Edge' },
  { kind: 'document-type', id: ELEMENT_FOLDER, name: 'Savoy Edge blocks' },
];

export function planPush(
  model: ContentModel,
  installed: Installed,
  webhook?: WebhookTarget,
  options: PushOptions = {},
): Plan {
  const plan: Plan = { changes: [], kept: [], notes: [], unshared: [] };
  planLanguages(plan, installed);
  for (const { kind, id, name } of FOLDERS) {
    if (installed.folders.includes(id)) continue;
    const summary = `create folder "${name}"`;
    plan.changes.push({ summary, method: 'POST', path: `/${kind}/folder`, body: { id, name } });
  }
  const record = new PushRecord(installed);
  const types = new TypePlanner(plan, model, installed, record, options);
  for (const element of model.elements) types.declare(element, true);
  for (const document of model.documents) types.declare(document, false);
  for (const document of model.documents) types.place(document);
  record.planSave(plan);
  plan.notes.push(...sharingAdvice(plan, installed, options), ...thumbnailAdvice(model, options));
  planMediaTypes(plan, installed);
  if (webhook) planWebhook(plan, installed, webhook);
  else plan.notes.push('The webhook was not looked at. Name the Worker with --site to include it.');
  planDictionary(plan, installed.dictionary);
  return plan;
}

export async function applyPlan(api: ManagementApi, { changes }: Plan): Promise<void> {
  for (const [done, change] of changes.entries()) {
    try {
      await api.write(change);
    } catch (error) {
      const left = changes.slice(done).flatMap(({ once, summary }) => (once ? summary : []));
      throw new Error(
        `Could not ${change.summary}. ${messageOf(error)}\n` +
          `${done} of ${changes.length} changes are made. Push again to go on from there.` +
          (left.length > 0
            ? `\nThen, unless its plan lists them, do these by hand: ${left.join('; ')}.`
            : ''),
        { cause: error },
      );
    }
  }
}

export const SHARING_SETTING =
  'Set Umbraco:CMS:Content:AllowEditInvariantFromNonDefault to true in Umbraco, or a page ' +
  'that lacks the default language cannot have its shared values edited.';

function sharingAdvice({ unshared }: Plan, installed: Installed, { share }: PushOptions): string[] {
  const advice = installed.editsShared === false ? [SHARING_SETTING] : [];
  if (unshared.length > 0 && !share) {
    advice.push(
      `${unshared.length} facts and pictures are still filled in once for each language. ` +
        'To share them between languages, push with --share.',
    );
  }
  return advice;
}

function thumbnailAdvice({ modules }: ContentModel, { thumbnails }: PushOptions): string[] {
  const bare = modules.filter(({ alias, siteWide }) => !siteWide && !thumbnails?.has(alias));
  if (!thumbnails || bare.length === 0) return [];
  const aliases = bare.map(({ alias }) => alias).join(', ');
  return [`No thumbnail for ${aliases}. It is made from the Default story: run visual:update.`];
}

function planLanguages(plan: Plan, installed: Installed): void {
  const present = new Set(installed.cultures.map((culture) => culture.toLowerCase()));
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  for (const isoCode of new Set(SITES.flatMap(({ locales }) => locales.map((l) => l.culture)))) {
    if (present.has(isoCode.toLowerCase())) continue;
    // Not mandatory: a page may exist in one language alone.
    const body = { isoCode, name: names.of(isoCode), isDefault: false, isMandatory: false };
    const summary = `create language ${isoCode}`;
    plan.changes.push({ summary, method: 'POST', path: '/language', body });
  }
}
