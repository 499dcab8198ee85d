// What the Worker and `savoy-edge check` agree on about redirects.
import * as v from 'valibot';

export const REDIRECT_AUDIT_PATH = '/api/check/redirects';

const optional = v.optional(v.string());
const place = {
  page: v.string(),
  language: v.string(),
  item: optional,
  module: optional,
  field: optional,
  property: optional,
};

export const RedirectAuditSchema = v.object({
  notices: v.array(
    v.object({
      ...place,
      code: v.string(),
      severity: v.picklist(['error', 'warning']),
      message: v.object({ pt: v.string(), en: v.string() }),
    }),
  ),
  /** One request may ask the cache only so often, so the caller asks for these. */
  endings: v.array(v.object({ from: v.string(), to: v.string(), at: v.object(place) })),
});
