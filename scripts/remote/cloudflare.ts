// One call to Cloudflare's API.
import * as v from 'valibot';

const EnvelopeSchema = v.object({
  success: v.boolean(),
  errors: v.nullish(v.array(v.object({ code: v.nullish(v.number()), message: v.string() })), []),
  result: v.optional(v.unknown()),
});

export const API_URL = 'https://api.cloudflare.com/client/v4';
const TIMEOUT_MS = 30_000;

export interface Api {
  apiUrl: string;
  token: string;
  /** The setting that names the zone or account, for a refusal's advice. */
  idSetting: string;
}

export class ApiError extends Error {
  status = 0;
  errors: v.InferOutput<typeof EnvelopeSchema>['errors'] = [];
}

/** Gives the envelope's `result`. */
export async function callApi(
  api: Api,
  method: string,
  path: string,
  body?: object,
): Promise<unknown> {
  const what = `${method} ${path}`;
  const response = await fetch(api.apiUrl + path, {
    method,
    headers: { Authorization: `Bearer ${api.token}`, 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((cause: unknown) => {
    throw new Error(`Cloudflare's API at ${api.apiUrl} did not answer ${what}.`, { cause });
  });
  const { status } = response;
  const text = await response.text();
  // Detaching a domain answers with no body.
  if (response.ok && method === 'DELETE' && !text) return undefined;
  const envelope = v.safeParse(v.pipe(v.string(), v.parseJson(), EnvelopeSchema), text);
  if (!envelope.success) throw new Error(`The answer to ${what} (${status}) is not Cloudflare's.`);
  const { success, errors, result } = envelope.output;
  if (success && response.ok) return result;

  const said = errors.map(({ message }) => message).join('; ');
  const message = `Cloudflare answered ${status} to ${what}: ${said}.${adviceFor(response, api)}`;
  throw Object.assign(new ApiError(message), { status, errors });
}

function adviceFor({ status, headers }: Response, { idSetting }: Api): string {
  if (status === 429) return ` Try again in ${headers.get('retry-after') ?? 300} s.`;
  if (status !== 401 && status !== 403) return '';
  return ` Check ${idSetting}, and that CF_API_TOKEN has the permissions that --help lists.`;
}
