// What wrangler.toml and src/sites/sites.ts say of each environment, and what they still lack.
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '#src/log.ts';
import { ENVIRONMENTS, type Environment } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import { settingsOf } from '#workers/runtime/settings.ts';
import { PROJECT_ROOT } from './project.ts';

export const DEPLOYED = ENVIRONMENTS.filter((name) => name !== 'local');

/** The part that the source and a build's flattened wrangler.json have in common. */
export const DeclaredSchema = v.object({
  routes: v.optional(v.array(v.union([v.string(), v.object({ pattern: v.string() })])), []),
  vars: v.optional(v.record(v.string(), v.unknown()), {}),
  secrets: v.optional(v.object({ required: v.array(v.string()) }), { required: [] }),
});
export type Declared = v.InferOutput<typeof DeclaredSchema>;

export async function readDeclared(environment: Environment): Promise<Declared> {
  const { experimental_readRawConfig: readConfig } = await import('wrangler');
  const { rawConfig } = readConfig({ config: join(PROJECT_ROOT, 'wrangler.toml') });
  return v.parse(DeclaredSchema, rawConfig.env?.[environment] ?? {});
}

export function hostsOf(environment: Environment): string[] {
  return [...new Set(SITES.flatMap((site) => site.hosts[environment]))];
}

/** Each is a sentence that says what to fill in, and where. */
export function blanksOf(environment: Environment, declared: Declared): string[] {
  const blanks: string[] = [];
  const homeless = SITES.filter((site) => site.hosts[environment].length === 0);
  if (homeless.length > 0) {
    blanks.push(
      `Fill in hosts.${environment} in src/sites/sites.ts, and the same hosts in the routes of ` +
        `[env.${environment}] in wrangler.toml, for ${homeless.map(({ key }) => key).join(', ')}.`,
    );
  }
  const hosts = hostsOf(environment);
  const routed = declared.routes.map((route) =>
    (typeof route === 'string' ? route : route.pattern).replace(/\/\*$/, ''),
  );
  // Production gets its hosts from `savoy-edge hosts`, and so needs no routes.
  const unrouted = environment === 'production' && routed.length === 0;
  for (const host of hosts.filter((name) => !unrouted && !routed.includes(name))) {
    const route = `{ pattern = "${host}", custom_domain = true }`;
    blanks.push(`Add ${route} to the routes of [env.${environment}] in wrangler.toml.`);
  }
  for (const host of routed.filter((name) => !hosts.includes(name)))
    blanks.push(`Add ${host} to hosts.${environment} in src/sites/sites.ts, or remove its route.`);
  try {
    settingsOf(declared.vars);
  } catch (error) {
    blanks.push(`Fill in [env.${environment}.vars] in wrangler.toml: ${messageOf(error)}.`);
  }
  return blanks;
}
