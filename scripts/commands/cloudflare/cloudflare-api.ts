// Cloudflare's Rulesets API. It has no call here that replaces a ruleset, which others share.
import * as v from 'valibot';

const RuleSchema = v.looseObject({ id: v.string(), ref: v.optional(v.string()) });
const RulesetSchema = v.object({ id: v.string(), rules: v.nullish(v.array(RuleSchema), []) });
const EnvelopeSchema = v.object({
  success: v.boolean(),
  errors: v.nullish(v.array(v.object({ code: v.nullish(v.number()), message: v.string() })), []),
  result: v.optional(v.unknown()),
});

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

const TIMEOUT_MS = 30_000;
const TOO_MANY_RULES = 50_001;

class ApiError extends Error {
  status = 0;
}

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
  const what = `${method} /zones/${zone.id}${path}`;
  const response = await fetch(`${zone.apiUrl}/zones/${zone.id}${path}`, {
    method,
    headers: { Authorization: `Bearer ${zone.token}`, 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((cause: unknown) => {
    throw new Error(`Cloudflare's API at ${zone.apiUrl} did not answer ${what}.`, { cause });
  });
  const { status } = response;
  const envelope = v.safeParse(EnvelopeSchema, await response.json().catch(() => undefined));
  if (!envelope.success) throw new Error(`The answer to ${what} (${status}) is not Cloudflare's.`);
  const { success, errors, result } = envelope.output;
  if (success && response.ok) return result;

  const said = errors.map(({ message }) => message).join('; ');
  if (errors.some(({ code, message }) => code === TOO_MANY_RULES || /not entitled/i.test(message)))
    throw new PlanRefusal(said);
  const message = `Cloudflare answered ${status} to ${what}: ${said}.${adviceFor(response)}`;
  throw Object.assign(new ApiError(message), { status });
}

function adviceFor({ status, headers }: Response): string {
  if (status === 429) return ` Try again in ${headers.get('retry-after') ?? 300} s.`;
  if (status !== 401 && status !== 403) return '';
  return ' Check CF_ZONE_ID, and that CF_API_TOKEN has the permissions that --help lists.';
}
