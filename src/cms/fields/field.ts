import * as v from 'valibot';
import type { Source } from '#src/notices/notice.ts';
import type { Problem } from '#src/notices/problem.ts';
import type { ThirdParty } from '#src/page/third-party.ts';
import type { Properties } from '../answers.ts';
import type { LinkBase } from '../links.ts';
import { problems } from './field.problems.ts';
import type { QueryPlan } from './query.ts';

export type Tab = 'Content' | 'Images' | 'Settings';

/** What an editor gets in the backoffice. */
export type Editor =
  | { kind: 'text' | 'textarea' | 'image' | 'file' | 'date' }
  | { kind: 'toggle'; default: boolean }
  | { kind: 'number'; min: number; max: number }
  | { kind: 'decimal'; min: number; max: number; places: number }
  | {
      kind: 'choice';
      options: readonly string[];
      labels?: Readonly<Record<string, string>>;
      default?: string;
    }
  | { kind: 'links'; max?: number }
  | { kind: 'pages'; max?: number; expanded: boolean }
  | { kind: 'richText'; blocks: readonly ContentType[] }
  /** `'modules'` stands for every module that a page may hold. */
  | { kind: 'blocks'; max?: number; blocks: readonly ContentType[] | 'modules' };

export interface Property {
  alias: string;
  editor: Editor;
  tab: Tab;
  required: boolean;
  description: string | undefined;
  name?: string;
  shared?: boolean;
  /** Set where the loader fills the property, and Umbraco has none. */
  query?: QueryPlan;
}

/** What makes a report a notice. Without a `problem`, an editor is told that the value is unusable. */
export interface ReportDetails extends Pick<Source, 'item' | 'innerBlocks' | 'property'> {
  problem?: Problem;
}

/** A module's or page's block of state while its fields are read. */
export interface Reading extends LinkBase {
  /** Hears of bad content that was left out. `field` is a path such as `cards[2].title`. */
  report: (field: string, problem: string, details?: ReportDetails) => void;
  /** Lets a third party that the content shows into this page's content security policy. */
  allow?: (party: ThirdParty) => void;
  /** A page has one h1: the first heading to ask for it. */
  h1: { taken: boolean };
  /** For the few words that rich text adds, such as a table's name. */
  labelOverrides?: Readonly<Record<string, string>>;
  /** Where the module or block stands, for a title whose level the editor left blank. */
  outline?: {
    /** Whether its title should be the page's h1. */
    opensPage?: () => boolean;
    /** The level of the title that it stands under, and then of its own, once that is read. */
    above?: number;
    own?: number;
  };
}

export interface Field<Value> {
  /** Most fields are one Umbraco property; a picture is three. */
  properties: (alias: string) => Property[];
  /** `path` names the field in reports. */
  read: (source: Properties, alias: string, reading: Reading, path: string) => Value;
}

export type Fields = Record<string, Field<unknown>>;
export type Values<F extends Fields> = { [Alias in keyof F]: ReturnType<F[Alias]['read']> };

/** An element type or document type. */
export interface ContentType<F extends Fields = Fields> {
  alias: string;
  name: string;
  /** One of Umbraco's icons, such as `icon-picture`. */
  icon?: `icon-${string}`;
  /** A sentence that tells an editor what it is for. */
  description?: string;
  /** The fields that may name a block's row: the first that is filled does. By default, its title. */
  rowLabel?: readonly string[];
  fields: F;
}

export type PropsOf<T extends ContentType> = Values<T['fields']>;

export interface FieldOptions {
  tab?: Tab;
  /** What editors call the field. By default, its alias in words. */
  name?: string;
  /** Shown to editors under the field's name. */
  description?: string;
  /** On a page or root: one value for every language. By default, all but words and blocks are. */
  shared?: boolean;
}

/** `maxGuests` is "Max guests". */
export function inWords(alias: string): string {
  const words = alias.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What editors call it. */
export function nameOf({ name, alias }: Property): string {
  return name ?? inWords(alias);
}

const WORDS: readonly Editor['kind'][] = ['text', 'textarea', 'richText', 'links', 'blocks'];

/** For a property of a page or root. A block belongs to one language, with all that it holds. */
export function isShared({ shared, editor }: Property): boolean {
  return shared ?? !WORDS.includes(editor.kind);
}

/** Content that cannot be shown. */
export class FieldError extends Error {
  readonly field: string;
  readonly problem: string;
  readonly details: ReportDetails;

  constructor(field: string, problem: string, details: ReportDetails = {}) {
    super(`${field}: ${problem}`);
    this.name = 'FieldError';
    this.field = field;
    this.problem = problem;
    this.details = details;
  }
}

/** Tells the editor of a problem with the field at `path`. */
export function notify(reading: Reading, path: string, problem: Problem): void {
  reading.report(path, problem.message.en, { problem });
}

/** The first `max` of a field's entries. The editor is told of any others. */
export function firstOf<Entry>(
  entries: readonly Entry[],
  max: number | undefined,
  reading: Reading,
  path: string,
): Entry[] {
  if (max !== undefined && entries.length > max)
    notify(reading, path, problems.tooMany({ count: entries.length, max }));
  return entries.slice(0, max);
}

/** The alias with which a field's path goes on from `parent`. */
export function propertyAt(path: string, parent = ''): string | undefined {
  return /^\.?(\w+)/.exec(path.slice(parent.length))?.[1];
}

export function defineElement<F extends Fields>(type: ContentType<F>): ContentType<F> {
  return type;
}

/** Throws a `FieldError` for the first required field that is empty. */
export function readFields<F extends Fields>(
  fields: F,
  source: Properties,
  reading: Reading,
  parent = '',
): Values<F> {
  const values: Record<string, unknown> = {};
  for (const [alias, field] of Object.entries(fields)) {
    values[alias] = field.read(source, alias, reading, parent ? `${parent}.${alias}` : alias);
  }
  // The loop has filled each alias with its own field's value.
  return values as Values<F>;
}

/** Those that Umbraco has. */
export function propertiesOf(fields: Fields): Property[] {
  return Object.entries(fields)
    .flatMap(([alias, field]) => field.properties(alias))
    .filter(({ query }) => !query);
}

interface Definition<Schema extends v.GenericSchema, Value, Empty> extends FieldOptions {
  editor: Editor;
  schema: Schema;
  /** The value when nothing is stored, or what is stored is unusable. */
  empty: Empty;
  map: (parsed: v.InferOutput<Schema>, reading: Reading, path: string) => Value | undefined;
}

/** A field of one property. A value of the wrong shape is reported, then counts as empty. */
export function defineField<Schema extends v.GenericSchema, Value, Empty>(
  definition: Definition<Schema, Value, Empty>,
): Field<Value | Empty> {
  const { editor, tab = 'Content', name, description, shared, schema, empty, map } = definition;
  return {
    properties: (alias) => [{ alias, editor, tab, name, description, shared, required: false }],
    read(source, alias, reading, path) {
      const raw = source[alias];
      if (raw === null || raw === undefined || raw === '') return empty;
      const parsed = parseOrReport(schema, raw, reading, path);
      return parsed === undefined ? empty : (map(parsed, reading, path) ?? empty);
    },
  };
}

export function parseOrReport<Schema extends v.GenericSchema>(
  schema: Schema,
  raw: unknown,
  reading: Reading,
  path: string,
): v.InferOutput<Schema> | undefined {
  const result = v.safeParse(schema, raw, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  reading.report(
    [path, v.getDotPath(issue)].filter(Boolean).join('.'),
    issue.message.slice(0, 200),
  );
  return undefined;
}

/** Without a value here, the block that holds the field is left out. `problem` says why. */
export function required<Value>(field: Field<Value>, problem?: Problem): Field<NonNullable<Value>> {
  return {
    // Either source is enough for a picture, so Umbraco can insist only on a single property.
    properties: (alias) =>
      field.properties(alias).map((property, index, all) => {
        if (all.length === 1) return { ...property, required: true };
        const description = `${property.description} This one or the next is required.`;
        return index === 0 ? { ...property, description } : property;
      }),
    read(source, alias, reading, path) {
      const value = field.read(source, alias, reading, path);
      if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) {
        const property = field.properties(alias)[0]?.alias;
        throw new FieldError(path, 'is required, but has no usable value', { property, problem });
      }
      return value;
    },
  };
}
