import * as v from 'valibot';
import { isObject, type JsonObject } from '../json.ts';

export class CommandError extends Error {
  readonly status: 400 | 404;

  constructor(message: string, status: 400 | 404 = 400) {
    super(message);
    this.name = 'CommandError';
    this.status = status;
  }
}

/** Far past any real content, and far short of what would overflow the stack. */
const MAX_DEPTH = 400;
const MAX_DELAY_MS = 3_600_000;

const id = v.string();
const milliseconds = v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_DELAY_MS));
const name = v.pipe(v.string(), v.trim(), v.nonEmpty('is empty'), v.maxLength(255));

/** An item read from the Delivery API can be posted back whole. */
const ignored = v.optional(v.unknown());

const saveEntries = {
  createDate: ignored,
  updateDate: ignored,
  route: ignored,
  cultures: ignored,
  id: v.optional(id),
  parentId: v.optional(v.nullable(id)),
  contentType: v.optional(v.string()),
  culture: v.string(),
  name: v.optional(name),
  properties: v.optional(
    v.pipe(
      v.custom<JsonObject>(isObject, 'must be an object'),
      v.check((value) => fitsDepth(value, MAX_DEPTH), `nests deeper than ${MAX_DEPTH} levels`),
    ),
  ),
};

export const SaveSchema = v.strictObject(saveEntries);
export const PublishSchema = v.strictObject({
  ...saveEntries,
  publishAt: v.optional(
    v.pipe(
      v.union([v.string(), v.number()]),
      v.transform((time) => new Date(time).getTime()),
      v.number('must be an ISO date or milliseconds since 1970'),
    ),
  ),
});
export const UnpublishSchema = v.strictObject({ id, culture: v.nullish(v.string()) });
export const IdSchema = v.object({ id });
export const ProtectSchema = v.strictObject({ id, membersOnly: v.optional(v.boolean(), true) });
export const MoveSchema = v.object({ id, parentId: v.nullable(id) });
export const SortSchema = v.object({ ids: v.pipe(v.array(id), v.nonEmpty('is empty')) });

export const MediaSchema = v.strictObject({
  id: v.optional(id),
  name: v.optional(name),
  fileName: v.optional(
    v.pipe(
      v.string(),
      v.maxLength(200),
      v.regex(/^\w[\w.-]*\.\w+$/, 'must be like pool-2.jpg: letters, digits, - and _'),
      v.toLowerCase(),
    ),
  ),
  base64: v.optional(
    v.pipe(v.string(), v.regex(/^[A-Za-z0-9+/]{2}[A-Za-z0-9+/]*={0,2}$/, 'is not base64')),
  ),
  seed: v.optional(v.pipe(v.number(), v.safeInteger())),
  properties: v.optional(v.record(v.string(), v.nullable(v.string()))),
});

export const CdnSchema = v.strictObject({
  url: v.optional(v.pipe(v.string(), v.url('must be like https://cdn.example.com/container'))),
});

export const FaultsSchema = v.strictObject({
  down: v.optional(v.boolean()),
  rubbish: v.optional(v.boolean()),
  delayMs: v.optional(milliseconds),
  indexLagMs: v.optional(milliseconds),
  dropWebhooks: v.optional(v.boolean()),
});

export type SaveCommand = v.InferInput<typeof SaveSchema>;
export type PublishCommand = v.InferInput<typeof PublishSchema>;
export type UnpublishCommand = v.InferInput<typeof UnpublishSchema>;
export type IdCommand = v.InferInput<typeof IdSchema>;
export type ProtectCommand = v.InferInput<typeof ProtectSchema>;
export type MoveCommand = v.InferInput<typeof MoveSchema>;
export type SortCommand = v.InferInput<typeof SortSchema>;
export type MediaCommand = v.InferInput<typeof MediaSchema>;
export type Faults = v.InferInput<typeof FaultsSchema>;

export function parseCommand<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  if (!isObject(input)) throw new CommandError('The command must be a JSON object.');
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = `"${v.getDotPath(issue) ?? ''}"`;
  if (issue.expected === 'never') throw new CommandError(`${field} is not part of this command.`);
  if (issue.input === undefined) throw new CommandError(`${field} is missing.`);
  throw new CommandError(`${field}: ${issue.message.slice(0, 200)}.`);
}

function fitsDepth(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((inner) => fitsDepth(inner, levels - 1));
}
