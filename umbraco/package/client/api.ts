// Calls the package's controllers as the signed-in editor.
import { umbHttpClient } from '@umbraco-cms/backoffice/http-client';

const BASE = '/umbraco/management/api/v1/savoy-edge/';

/** Its message says what went wrong. `status` is 0 where Umbraco itself did not answer. */
export class ApiError extends Error {
  readonly status: number;

  constructor(problem: unknown) {
    const { title, message, status }: { title?: string; message?: string; status?: number } =
      Object(problem);
    super(title ?? message ?? 'Umbraco did not answer.');
    this.status = status ?? 0;
  }
}

interface Call {
  query?: Record<string, unknown>;
  body?: unknown;
  signal?: AbortSignal;
}

/** A GET, or with a `body` a POST. */
export async function callApi<Answer>(path: string, call: Call = {}): Promise<Answer> {
  try {
    const { data } = await umbHttpClient.request({
      ...call,
      url: BASE + path,
      method: call.body === undefined ? 'GET' : 'POST',
      // Without this the client sends no token.
      security: [{ type: 'http', scheme: 'bearer' }],
      throwOnError: true,
    });
    // The controller is ours, and comes in the same package.
    return data as Answer;
  } catch (problem) {
    throw call.signal?.aborted ? problem : new ApiError(problem);
  }
}
