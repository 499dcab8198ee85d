import { siteEnvironment } from '#site-environment';
import { ENVIRONMENTS, type Environment } from './site.ts';

export type ByEnvironment<Value> =
  Record<Environment, Value> | (Partial<Record<Environment, Value>> & { default: Value });

/** For a value in sites.ts: `gtmId: byEnvironment({ production: 'GTM-AB12', default: undefined })`. */
export function byEnvironment<Value>(values: ByEnvironment<Value>): Value {
  return valueIn(siteEnvironment ?? 'local', values);
}

/** It refuses a gap in any environment, so that one in production's shows on a laptop first. */
export function valueIn<Value>(environment: string, values: ByEnvironment<Value>): Value {
  const names: readonly string[] = ENVIRONMENTS;
  const given = new Map<string, Value>(Object.entries(values));
  const unknown = [...given.keys(), environment].find(
    (name) => name !== 'default' && !names.includes(name),
  );
  if (unknown !== undefined)
    throw new Error(
      `byEnvironment() in src/sites/sites.ts knows no environment "${unknown}". ` +
        `Its keys, and SITE_ENVIRONMENT, are ${names.join(', ')}.`,
    );
  const lacking = given.has('default') ? [] : names.filter((name) => !given.has(name));
  if (lacking.length > 0)
    throw new Error(
      `byEnvironment() in src/sites/sites.ts has no value for ${lacking.join(', ')}. ` +
        'Add them, or a `default`, which may be `undefined`.',
    );
  // The check above leaves no third case.
  return given.get(given.has(environment) ? environment : 'default') as Value;
}
