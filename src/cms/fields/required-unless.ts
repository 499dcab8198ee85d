import type { Properties } from '../answers.ts';
import { readFields, required, type Field, type Fields, type Reading } from './field.ts';

/** Whether any of these fields has a value. It reports nothing, since each is also read for itself. */
export function hasAny(fields: Fields, source: Properties, reading: Reading): boolean {
  const quiet = {
    ...reading,
    h1: { taken: true },
    outline: {},
    allow: undefined,
    report: () => undefined,
  };
  return Object.values(readFields(fields, source, quiet))
    .flat()
    .some(Boolean);
}

/** Required only while all of `others`, its neighbours, are empty. Umbraco cannot insist on that. */
export function requiredUnless<Value>(field: Field<Value>, others: Fields): Field<Value> {
  return {
    properties: field.properties,
    read: (source, alias, reading, path) =>
      (hasAny(others, source, reading) ? field : required(field)).read(
        source,
        alias,
        reading,
        path,
      ),
  };
}
