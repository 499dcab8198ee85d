// What the Worker, `savoy-edge check` and the backoffice agree on. docs/notices.md describes it.
import * as v from 'valibot';

export const NOTICES_PATH = '/api/cache/notices';

const optionalText = v.optional(v.string());
const holder = { item: optionalText, module: optionalText, block: optionalText };

const NoticeSchema = v.object({
  code: v.string(),
  severity: v.picklist(['error', 'warning']),
  message: v.object({ pt: v.string(), en: v.string() }),
  page: v.string(),
  language: v.string(),
  ...holder,
  innerBlocks: v.optional(v.array(v.string())),
  field: optionalText,
  property: optionalText,
  where: v.string(),
  editUrl: optionalText,
});
export type ReportedNotice = v.InferOutput<typeof NoticeSchema>;

const ListedPageSchema = v.object({
  id: v.string(),
  language: v.string(),
  name: v.string(),
  url: v.string(),
  updateDate: v.string(),
  oneLanguage: v.boolean(),
});
export type ListedPage = v.InferOutput<typeof ListedPageSchema>;

export const PageListSchema = v.object({ site: v.string(), pages: v.array(ListedPageSchema) });

export const PageReportSchema = v.object({
  ...v.pick(ListedPageSchema, ['id', 'language', 'name', 'url']).entries,
  site: v.string(),
  notices: v.array(NoticeSchema),
  /** False where a guest gets something else at its address. */
  shown: v.boolean(),
  links: v.array(v.object({ href: v.string(), ...holder, where: v.string() })),
  anchors: v.array(v.string()),
});
export type PageReport = v.InferOutput<typeof PageReportSchema>;

export interface HotelReport {
  site: string;
  /** One for each page and language. */
  pages: number;
  /** Those still to be checked. Until then they count with their earlier notices. */
  pending: number;
  errors: number;
  warnings: number;
  /** Errors first, and no more than `MAX_NOTICES_LISTED`. */
  notices: (ReportedNotice & { name: string })[];
}
