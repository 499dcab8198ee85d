// From a request's body, JSON or a plain post, to one shape. Nothing here is trusted yet.
import * as v from 'valibot';
import {
  ENVELOPE,
  ESCAPE_PREFIX,
  MAX_NAME_LENGTH,
  MAX_QUESTIONS,
  TICKED,
  type Answers,
} from '#src/forms/question.ts';
import { readLimited } from '#src/limited-body.ts';
import { localeByCode, localeByCulture, siteByKey } from '#src/sites/addresses.ts';
import type { Locale, Site } from '#src/sites/site.ts';

export const MAX_BODY_KILOBYTES = 128;

/** Names a form: all that is needed to find it in the CMS. */
export interface FormKey {
  formId: string;
  site: Site;
  locale: Locale;
}

export interface Submission extends FormKey {
  given: Answers;
  /** The honeypot was filled. */
  trapped: boolean;
  recaptchaToken: string | undefined;
  /** Where a plain post came from, for when the CMS cannot say. */
  returnPath: string;
}

export type Unread = { status: 413 } | { status: 400 | 415; cause: string };

const text = v.string('must be text');
const AnswerSchema = v.pipe(
  v.nullable(v.union([v.string(), v.number(), v.boolean()], 'must be text, a number or a boolean')),
  v.transform((value) => (value === true ? TICKED : value === false ? '' : String(value ?? ''))),
);
const BodySchema = v.object(
  {
    formId: v.nullish(text),
    siteKey: text,
    locale: text,
    fields: v.pipe(
      v.custom<object>((value) => !Array.isArray(value), 'must be an object'),
      v.record(
        v.pipe(
          text,
          v.maxLength(MAX_NAME_LENGTH, `is a name of over ${MAX_NAME_LENGTH} characters`),
        ),
        AnswerSchema,
        'must be an object',
      ),
      v.maxEntries(MAX_QUESTIONS, `may have at most ${MAX_QUESTIONS} entries`),
    ),
    website: v.optional(v.unknown()),
    recaptchaToken: v.nullish(text),
    returnPath: v.optional(text, ''),
  },
  'is missing',
);

export function isPlainPost(request: Request): boolean {
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(typeOf(request));
}

export async function readSubmission(
  request: Request,
  formId: string,
): Promise<Submission | Unread> {
  const plain = isPlainPost(request);
  if (!plain && !/^application\/json/i.test(typeOf(request)))
    return { status: 415, cause: 'Content-Type must be JSON or a form post.' };
  const bytes = await readLimited(request, MAX_BODY_KILOBYTES * 1024);
  if (!bytes) return { status: 413 };
  const body = new Response(bytes, { headers: { 'Content-Type': typeOf(request) } });
  const raw = await (plain ? body.formData().then(bodyOfPost) : body.json()).catch(() => undefined);
  if (typeof raw !== 'object' || !raw)
    return { status: 400, cause: `the body is not ${plain ? 'a form post' : 'a JSON object'}.` };

  const result = v.safeParse(BodySchema, raw, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    return { status: 400, cause: `${v.getDotPath(issue)?.slice(0, 80)} ${issue.message}.` };
  }
  const sent = result.output;
  if ((sent.formId ?? formId) !== formId)
    return { status: 400, cause: 'formId differs from the id in the address.' };
  const site = siteByKey(sent.siteKey);
  if (!site) return { status: 400, cause: 'siteKey names no site.' };
  const locale = localeByCode(site, sent.locale) ?? localeByCulture(site, sent.locale);
  if (!locale) return { status: 400, cause: `locale is not one of ${site.key}'s languages.` };
  return {
    formId,
    site,
    locale,
    given: sent.fields,
    trapped: Boolean(sent.website),
    recaptchaToken: sent.recaptchaToken || undefined,
    returnPath: sent.returnPath,
  };
}

function typeOf(request: Request): string {
  return request.headers.get('content-type') ?? '';
}

function bodyOfPost(post: FormData): object {
  const entries = [...post];
  const answers = entries
    .filter(([name]) => !ENVELOPE.includes(name))
    .map(([name, value]) => [
      name.startsWith(ESCAPE_PREFIX) ? name.slice(ESCAPE_PREFIX.length) : name,
      value,
    ]);
  return { ...Object.fromEntries(entries), fields: Object.fromEntries(answers) };
}
