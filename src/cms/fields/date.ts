import * as v from 'valibot';
import { defineField, type Field, type FieldOptions } from './field.ts';

/** The day that an editor picked, whichever of Umbraco's date editors wrote it. */
export function dayOf(value: unknown): string | undefined {
  const day = typeof value === 'string' ? /^\d{4}-\d\d-\d\d(?=$|[T ])/.exec(value)?.[0] : undefined;
  // Date accepts the 31st of any month, and rolls it over.
  return day && new Date(day).toJSON()?.startsWith(day) && !day.startsWith('0001')
    ? day
    : undefined;
}

/** A day, as `2026-12-23`. It has no time, so it is the same in every time zone. */
export function date(options: FieldOptions = {}): Field<string | undefined> {
  return defineField({
    ...options,
    editor: { kind: 'date' },
    // Umbraco answers the year 1 for a date that was cleared.
    schema: v.pipe(
      v.string(),
      v.check((text) => text.startsWith('0001-') || dayOf(text) !== undefined, 'is not a date'),
    ),
    empty: undefined,
    map: dayOf,
  });
}
