// A webhook is only a hint: it says where to look, and the comparison says what changed.
import * as v from 'valibot';
import { RouteSchema } from '#src/cms/answers.ts';
import { mediaPath } from '#src/cms/media.ts';
import { rootKey } from '#src/cms/tags.ts';
import { addressOf } from '#src/sites/addresses.ts';
import type { Environment } from '#src/sites/site.ts';
import type { Drop } from '../queue/change.ts';
import { urlDrop } from '../queue/url-drop.ts';

export interface Hint {
  /** `arranged` is a sort, a move, or a move to the bin. */
  kind: 'published' | 'unpublished' | 'arranged' | 'media' | 'other';
  id?: string;
  /** The key of the item's root, where the payload tells; null for a root that is not ours. */
  root?: string | null;
  /** A media file's path. */
  file?: string;
  urls?: Drop[];
  /** The move was to the bin. */
  binned?: true;
}

/** Whether it says that the item is no longer published, in any language. */
export const withdraws = ({ kind, binned }: Hint): boolean => kind === 'unpublished' || !!binned;

/** The comparison finds the rest without being told. */
const MAX_HINTS = 1000;

/** Whatever does not fit is left out, and never refused: the rest is still worth a look. */
const lenient = <Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> =>
  v.fallback(v.optional(schema), undefined);
const guid = lenient(v.pipe(v.string(), v.uuid(), v.toLowerCase()));
const urls = lenient(
  v.union([
    v.array(v.unknown()),
    v.pipe(v.record(v.string(), v.unknown()), v.transform(Object.values)),
  ]),
);

const SubjectSchema = v.object({
  id: v.optional(guid),
  /** Umbraco 13 wrote its keys so. */
  Id: v.optional(guid),
  entity: v.optional(lenient(v.object({ key: guid }))),
  route: v.optional(lenient(RouteSchema)),
  url: v.optional(lenient(v.string())),
  urls: v.optional(urls),
});

/** Savoy's own form, which names the event in the body. */
const EnvelopeSchema = v.object({
  event: v.string(),
  content: v.optional(v.unknown()),
  dependencies: v.optional(urls),
});

interface Receiver {
  origin: string;
  environment: Environment;
}

/** Always at least one, so that every webhook starts a comparison. */
export function hintsOf(event: string | null, payload: unknown, receiver: Receiver): Hint[] {
  const envelope = v.safeParse(EnvelopeSchema, payload);
  if (envelope.success) {
    const { event: named, content, dependencies = [] } = envelope.output;
    return [hintOf(named, content, dependencies, receiver)];
  }
  const subjects: unknown[] = Array.isArray(payload) && payload.length > 0 ? payload : [payload];
  return subjects
    .slice(0, MAX_HINTS)
    .map((subject) => hintOf(event ?? 'publish', subject, [], receiver));
}

function kindOf(event: string): Hint['kind'] {
  if (/media/i.test(event)) return 'media';
  if (/unpublish/i.test(event)) return 'unpublished';
  if (/publish/i.test(event)) return 'published';
  return /content(moved|sorted)/i.test(event) ? 'arranged' : 'other';
}

function hintOf(
  event: string,
  subject: unknown,
  dependencies: unknown[],
  { origin, environment }: Receiver,
): Hint {
  const kind = kindOf(event);
  const parsed = v.safeParse(SubjectSchema, subject);
  const { id, Id, entity, route, url, urls: own = [] } = parsed.success ? parsed.output : {};
  const named = [...own, ...dependencies].filter((each) => typeof each === 'string');
  const drops = named
    .slice(0, MAX_HINTS)
    .flatMap((each) => urlDrop(each, origin, environment) ?? []);
  const address = typeof own[0] === 'string' ? URL.parse(own[0], origin) : null;
  const site = address && addressOf(address, environment)?.site.key;
  return {
    kind,
    // Saving a draft, or emptying the bin, changes nothing that a guest can see.
    id: kind === 'other' ? undefined : (id ?? Id ?? entity?.key),
    root: route ? (rootKey(route.startItem) ?? null) : (site ?? undefined),
    file: kind === 'media' ? mediaPath(url ?? address?.href ?? '') : undefined,
    urls: drops.length > 0 ? drops : undefined,
    binned: (kind === 'arranged' && /recyclebin/i.test(event)) || undefined,
  };
}
