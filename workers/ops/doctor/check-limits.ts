import { messageOf } from '#src/log.ts';
import { CUSTOM_BUDGET } from '#workers/runtime/rate-limit.ts';
import { settingsOf } from '#workers/runtime/settings.ts';
import { findingsOf, type Finding } from './report.ts';

const { ok, fail } = findingsOf('rate limits');

/** Cloudflare counts leniently, and a new minute may begin. */
const TRIES = 5;

/** Spends a made-up key's whole budget, as the settings' limits do in shares, and expects a refusal. */
export async function checkLimits(env: Env): Promise<Finding> {
  const { FORMS_PER_MINUTE, SEARCHES_PER_MINUTE } = settingsOf(env);
  if (!FORMS_PER_MINUTE && !SEARCHES_PER_MINUTE) return ok('They are those of wrangler.toml.');
  const names = 'FORMS_PER_MINUTE and SEARCHES_PER_MINUTE';
  const remedy = `Unset ${names}, and change FORMS_LIMIT and SEARCH_LIMIT in wrangler.toml instead.`;
  const spending = { key: `doctor ${crypto.randomUUID()}`, delta: CUSTOM_BUDGET };
  try {
    for (let tries = 0; tries < TRIES; tries += 1)
      if (!(await env.CUSTOM_LIMIT.limit(spending)).success)
        return ok('The settings are enforced.');
    return fail(`CUSTOM_LIMIT refuses nothing, so ${names} limit nobody.`, remedy);
  } catch (error) {
    return fail(`CUSTOM_LIMIT failed: ${messageOf(error)}`, remedy);
  }
}
