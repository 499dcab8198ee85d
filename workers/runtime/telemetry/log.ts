import type { Log, LogFields } from '#src/log.ts';
import { rawSetting, SECRET_NAMES } from '../settings.ts';
import { reportToInsights, type Background } from './insights.ts';

export type { Background };

/** A shorter one may be an ordinary word, and hiding that would give it away. */
const MIN_HIDDEN_LENGTH = 8;
/** Only a warning, since it is retried, but an old page stays up meanwhile. */
const REFUSED_PURGE = 'purge.refused';

/** One JSON object for each line, which Workers Logs indexes by field. */
export function createLog(env: object, background: Background, shared: LogFields = {}): Log {
  return (level, event, fields) => {
    const line: LogFields = { level, event, ...shared, ...fields };
    // An error's text may come from a library or another server, which could quote a secret.
    if (typeof line.problem === 'string') line.problem = withoutSecrets(line.problem, env);
    console[level](JSON.stringify(line));
    if (level === 'error' || event === REFUSED_PURGE) reportToInsights(env, background, line);
  };
}

function withoutSecrets(text: string, env: object): string {
  return SECRET_NAMES.reduce((rest, name) => {
    const secret = rawSetting(env, name) ?? '';
    return secret.length < MIN_HIDDEN_LENGTH ? rest : rest.replaceAll(secret, `[${name}]`);
  }, text);
}
