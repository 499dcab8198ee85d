// The checks that need no Worker: they use this machine's settings.
import { messageOf } from '#src/log.ts';
import { checkCms } from '#workers/ops/doctor/check-cms.ts';
import { checkMedia } from '#workers/ops/doctor/check-media.ts';
import { findingsOf, type Finding } from '#workers/ops/doctor/report.ts';
import { cmsConnectionOf, settingsOf, SettingsError } from '#workers/runtime/settings.ts';
import { readApiUser } from '../cms/api-user.ts';
import { readInstalled } from '../cms/installed.ts';
import { ManagementApi, type ApiUser } from '../cms/management.ts';
import { planPush } from '../cms/push.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import type { LocalSettings } from '#scripts/stack/local-settings.ts';

const MAX_LISTED = 10;

/** What `savoy-edge start` would meet. */
export async function checkLocalSetUp(given: LocalSettings): Promise<Finding[]> {
  const fixed = { ENVIRONMENT: 'local', PAGE_CACHE: 'local', UMBRACO_API_URL: 'http://localhost' };
  try {
    const settings = settingsOf({ ...fixed, ...given });
    if (!given.UMBRACO_API_URL) return [];
    const cms = await checkCms(cmsConnectionOf(settings), await loadContentModel());
    return [...cms, ...(await checkMedia(settings))];
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    const remedy = 'Correct that in the environment or .dev.vars.';
    return [findingsOf('settings').fail(`${messageOf(error)}.`, remedy)];
  }
}

/** `cms push --check`, which sees unused types too. Nothing without an API user. */
export async function checkInstalledTypes(): Promise<Finding[]> {
  const user = apiUser();
  if (!user) return [];
  const { ok, fail } = findingsOf('content types');
  const plan = planPush(await loadContentModel(), await readInstalled(new ManagementApi(user)));
  const drift = [...plan.changes.map(({ summary }) => summary), ...plan.kept];
  if (drift.length === 0) return [ok(`Every type in ${user.url} matches its declaration.`)];
  const listed = drift.slice(0, MAX_LISTED).join('; ') + (drift.length > MAX_LISTED ? '; …' : '');
  return [fail(`${user.url} has drifted. To do: ${listed}`, 'Run `savoy-edge cms push`.')];
}

function apiUser(): ApiUser | undefined {
  try {
    return readApiUser();
  } catch {
    // The credentials are optional here.
    return undefined;
  }
}
