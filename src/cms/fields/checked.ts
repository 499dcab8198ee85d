import type { Problem } from '#src/notices/problem.ts';
import { notify, type Field } from './field.ts';

/** The same field, whose editor is told of each problem that `check` finds with its value. */
export function checked<Value>(
  field: Field<Value>,
  check: (value: Value) => Problem | Problem[] | undefined,
): Field<Value> {
  return {
    ...field,
    read(source, alias, reading, path) {
      const value = field.read(source, alias, reading, path);
      for (const problem of [check(value) ?? []].flat()) notify(reading, path, problem);
      return value;
    },
  };
}
