// What the Worker and `savoy-edge doctor` agree on.
import * as v from 'valibot';

export const DOCTOR_PATH = '/api/doctor';
export const VERSION_PATH = '/api/doctor/version';

const FindingSchema = v.object({
  /** `warn` is something switched off or unchecked; `fail` is something broken. */
  level: v.picklist(['ok', 'warn', 'fail']),
  check: v.string(),
  found: v.string(),
  remedy: v.optional(v.string()),
});
export type Finding = v.InferOutput<typeof FindingSchema>;

export const ReportSchema = v.object({ findings: v.array(FindingSchema) });
export const VersionSchema = v.object({
  version: v.string(),
  /** The Freshness object's. Null while it cannot say. */
  objectVersion: v.nullish(v.string()),
});

/** Makers of one check's findings. */
export function findingsOf(check: string): {
  ok: (found: string) => Finding;
  warn: (found: string, remedy: string) => Finding;
  fail: (found: string, remedy: string) => Finding;
} {
  return {
    ok: (found) => ({ level: 'ok', check, found }),
    warn: (found, remedy) => ({ level: 'warn', check, found, remedy }),
    fail: (found, remedy) => ({ level: 'fail', check, found, remedy }),
  };
}
