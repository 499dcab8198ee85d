import { CONSOLE_PATH, problemsOf } from '../enquiries/overview.ts';
import type { Enquiry, Overview, State } from '#workers/forms/enquiry.ts';
import type { Settings } from '#workers/runtime/settings.ts';
import { findingsOf, type Finding } from './report.ts';

const { ok, warn, fail } = findingsOf('enquiries');

/** A guest is thanked whether or not the email goes, so nobody else would complain. */
export function checkOutbox(
  overview: Overview,
  queued: readonly Enquiry[],
  origin: string,
): Finding[] {
  const countOf = (state: State): number =>
    overview.counts.find((one) => one.state === state)?.count ?? 0;
  const listOf = (state: State): string => `${origin}${CONSOLE_PATH}?state=${state}`;
  const findings: Finding[] = [];
  const cause = queued.find(({ note }) => note)?.note;
  if (cause) {
    const remedy = `They go by themselves once that is mended. See ${listOf('queued')}`;
    findings.push(fail(`${countOf('queued')} not yet emailed. ${cause}`, remedy));
  }
  if (countOf('held') > 0) {
    const remedy = `Release or delete them at ${listOf('held')}`;
    findings.push(warn(`${countOf('held')} held for review.`, remedy));
  }
  findings.push(...problemsOf(overview).map(({ found, remedy }) => warn(found, remedy)));
  return findings.length > 0 ? findings : [ok('None is held or failing.')];
}

/** To have answered at all, the object in the jurisdiction has been reached. */
export function checkLocation({ moveProblem }: Overview, settings: Settings): Finding[] {
  const { DATA_LOCATION: location, ENVIRONMENT: environment } = settings;
  if (moveProblem || environment === 'local') return [];
  if (location === 'eu') return [ok('They are kept in the EU, and none is left outside it.')];
  const remedy = `Set DATA_LOCATION = "eu" under [env.${environment}.vars] in wrangler.toml, and deploy.`;
  return [warn('They may be kept outside the EU.', remedy)];
}
