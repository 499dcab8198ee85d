// What the Worker and `savoy-edge cache-test-mode` agree on.
import * as v from 'valibot';

export const TEST_MODE_PATH = '/api/gate/test-mode';
export const MAX_TEST_MODE_SECONDS = 24 * 3600;

export const TestModeStatusSchema = v.object({
  environment: v.string(),
  gate: v.picklist(['off', 'shut', 'open']),
  /** ISO 8601, while the gate is open. */
  until: v.optional(v.string()),
});
export type TestModeStatus = v.InferOutput<typeof TestModeStatusSchema>;
