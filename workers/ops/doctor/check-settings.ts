import type { Settings } from '#workers/runtime/settings.ts';
import { parseConnectionString } from '#workers/runtime/telemetry/insights-format.ts';
import { findingsOf, type Finding } from './report.ts';

const { ok, warn, fail } = findingsOf('settings');

const PAIRS = [
  ['CF_ACCESS_CLIENT_ID', 'CF_ACCESS_CLIENT_SECRET'],
  ['RECAPTCHA_SITE_KEY', 'RECAPTCHA_SECRET'],
  ['CLOUDFLARE_ZONE_ID', 'CLOUDFLARE_API_TOKEN'],
] as const;

/** The least length of each secret that we choose. People type the gate's password, under a rate limit. */
const LEAST_LENGTHS = [
  ['REVALIDATE_SECRET', 32],
  ['WEBHOOK_TOKEN', 32],
  ['OPS_TOKEN', 32],
  ['CACHE_TOKEN', 32],
  ['PREVIEW_SECRET', 32],
  ['GATE_PASSWORD', 12],
  ['GATE_SECRET', 32],
] as const;

/** Settings that parse may still leave a feature closed. No finding quotes a value. */
export function checkSettings(settings: Settings): Finding[] {
  const { ENVIRONMENT: environment, APPLICATIONINSIGHTS_CONNECTION_STRING: insights } = settings;
  const local = environment === 'local';
  const set = (name: string): string =>
    local
      ? `Set ${name} in .dev.vars, and start again.`
      : `Run \`npx wrangler secret put ${name} --name savoy-edge-${environment}\`.`;
  const findings: Finding[] = [];
  const needs = (name: keyof Settings, report: typeof fail, consequence: string): void => {
    if (!settings[name]) findings.push(report(`${name} is missing, so ${consequence}.`, set(name)));
  };

  if (!settings.WEBHOOK_TOKEN) needs('REVALIDATE_SECRET', fail, 'every webhook is refused');
  needs('OPS_TOKEN', fail, 'the console and the operators’ routes are closed');
  needs('CACHE_TOKEN', warn, 'CI and the CMS would need OPS_TOKEN, which also opens the enquiries');
  needs('PREVIEW_SECRET', warn, 'editors have no preview');
  needs('UMBRACO_API_KEY', warn, 'drafts cannot be read');
  if (settings.GATE_ENABLED) {
    needs('GATE_PASSWORD', fail, 'nobody can pass the gate');
    needs('GATE_SECRET', fail, 'nobody can pass the gate');
  }
  for (const [first, second] of PAIRS) {
    if (settings[first]) needs(second, fail, `${first} is of no use`);
    if (settings[second]) needs(first, fail, `${second} is of no use`);
  }
  if (settings.CACHE_TOKEN && settings.CACHE_TOKEN === settings.OPS_TOKEN) {
    const found = 'CACHE_TOKEN is the same as OPS_TOKEN, so it also opens the enquiries.';
    findings.push(warn(found, set('CACHE_TOKEN')));
  }
  for (const [name, least] of LEAST_LENGTHS) {
    if ((settings[name]?.length ?? least) >= least) continue;
    const found = `${name} is short enough to guess: under ${least} characters.`;
    findings.push(warn(found, `Make one with \`openssl rand -hex 32\`. ${set(name)}`));
  }
  if (!local && !settings.FORMS_FROM) {
    const remedy = `Set it under [env.${environment}.vars] in wrangler.toml, and deploy.`;
    findings.push(warn('FORMS_FROM is missing, so no enquiry is sent by email.', remedy));
  }
  if (insights && !parseConnectionString(insights)) {
    const name = 'APPLICATIONINSIGHTS_CONNECTION_STRING';
    findings.push(fail(`${name} has no InstrumentationKey, or a bad endpoint.`, set(name)));
  }
  return findings.length > 0 ? findings : [ok(`Nothing is missing for ${environment}.`)];
}
