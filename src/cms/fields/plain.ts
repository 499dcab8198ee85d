import * as v from 'valibot';
import { problems } from './field.problems.ts';
import { defineField, notify, type Field, type FieldOptions } from './field.ts';

export function text(
  options: FieldOptions & { multiline?: boolean } = {},
): Field<string | undefined> {
  return defineField({
    ...options,
    editor: { kind: options.multiline ? 'textarea' : 'text' },
    schema: v.string(),
    empty: undefined,
    map: (value) => value.trim() || undefined,
  });
}

/** A text area with one entry on each line. */
export function lines(options: FieldOptions = {}): Field<readonly string[]> {
  return defineField({
    description: 'One on each line.',
    ...options,
    editor: { kind: 'textarea' },
    schema: v.string(),
    empty: [],
    map: (value) => value.split('\n').flatMap((line) => line.trim() || []),
  });
}

export function toggle(options: FieldOptions & { default?: boolean } = {}): Field<boolean> {
  const empty = options.default ?? false;
  return defineField({
    tab: 'Settings',
    ...options,
    editor: { kind: 'toggle', default: empty },
    schema: v.boolean(),
    empty,
    map: (value) => value,
  });
}

export function integer<Default extends number | undefined = undefined>(
  options: FieldOptions & { min: number; max: number; default?: Default },
): Field<number | Default> {
  const { min, max } = options;
  return defineField({
    ...options,
    editor: { kind: 'number', min, max },
    schema: v.pipe(v.number(), v.finite()),
    // Default is undefined exactly when the option is absent.
    empty: options.default as Default,
    map(value, reading, path) {
      // Umbraco answers 0 for a number that was left blank.
      if (value === 0 && min > 0) return undefined;
      const used = Math.min(max, Math.max(min, Math.round(value)));
      if (used !== value) notify(reading, path, problems.adjusted({ value, used, min, max }));
      return used;
    },
  });
}

/** A number with a fraction, such as a price. It is rounded to `places`, 2 by default. */
export function decimal(
  options: FieldOptions & { min: number; max: number; places?: number },
): Field<number | undefined> {
  const { min, max, places = 2 } = options;
  return defineField({
    ...options,
    editor: { kind: 'decimal', min, max, places },
    // Not clamped: the nearest allowed price or latitude would be a wrong one.
    schema: v.pipe(
      v.number(),
      v.check(
        (value) => value === 0 || (value >= min && value <= max),
        `is not from ${min} to ${max}`,
      ),
    ),
    empty: undefined,
    // Umbraco may answer 0 for a number that was left blank.
    map: (value) => (value < min || value > max ? undefined : Number(value.toFixed(places))),
  });
}

/** A dropdown. Its first option is the default, unless another is named. `labels` are for editors. */
export function choice<const Option extends string>(
  choices: readonly [Option, ...Option[]],
  options: FieldOptions & {
    default?: NoInfer<Option>;
    labels?: Record<NoInfer<Option>, string>;
  } = {},
): Field<Option> {
  const empty = options.default ?? choices[0];
  return defineField({
    tab: 'Settings',
    ...options,
    editor: { kind: 'choice', options: choices, labels: options.labels, default: empty },
    schema: v.picklist(choices),
    empty,
    map: (value) => value,
  });
}
