// Cloudflare's Rulesets API. It has no call here that replaces a ruleset, which others share.
import * as v from 'valibot';
import { ApiError, callApi } from '#scripts/remote/cloudflare.ts';

const RuleSchema = v.looseObject({ id: v.string(), ref: v.optional(v.string()) });
const RulesetSchema = v.object({ id: v.string(), rules: v.nullish(v.array(RuleSchema), []) });

export type ZoneRule = v.InferOutput<typeof RuleSchema>;
export type Ruleset = v.InferOutput<typeof RulesetSchema>;
export type Phase = 'http_request_cache_settings' | 'http_ratelimit';

export interface Zone {
  apiUrl: string;
  token: string;
  id: string;
}

export interface Write {
  method: 'POST' | 'PATCH' | 'DELETE';
  /** After `/zones/<id>`. */
  path: string;
  body?: object;
}

const TOO_MANY_RULES = 50_001;

/** The zone's plan does not allow it: too many rules, or a field or period that costs more. */
export class PlanRefusal extends Error {}

export async function zoneName(zone: Zone): Promise<string> {
  return v.parse(v.object({ name: v.string() }), await call(zone, 'GET', '')).name;
}

/** Nothing if the phase never had a rule. A refused token is an error, not an empty zone. */
export async function readRuleset(zone: Zone, phase: Phase): Promise<Ruleset | undefined> {
  try {
    return v.parse(RulesetSchema, await call(zone, 'GET', `/rulesets/phases/${phase}/entrypoint`));
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return undefined;
    throw error;
  }
}

export async function write(zone: Zone, { method, path, body }: Write): Promise<Ruleset> {
  return v.parse(RulesetSchema, await call(zone, method, path, body));
}

/** Cloudflare validates the write in full, and changes nothing. */
export async function rehearse(zone: Zone, { method, path, body }: Write): Promise<void> {
  if (await call(zone, method, `${path}?dry_run=true`, body))
    throw new Error(`Cloudflare ignored dry_run on ${method} ${path}. Check the zone's rules.`);
}

async function call(zone: Zone, method: string, path: string, body?: object): Promise<unknown> {
  try {
    const api = { ...zone, idSetting: 'CF_ZONE_ID' };
    return await callApi(api, method, `/zones/${zone.id}${path}`, body);
  } catch (error) {
    const errors = error instanceof ApiError ? error.errors : [];
    if (
      errors.some(({ code, message }) => code === TOO_MANY_RULES || /not entitled/i.test(message))
    )
      throw new PlanRefusal(errors.map(({ message }) => message).join('; '));
    throw error;
  }
}
