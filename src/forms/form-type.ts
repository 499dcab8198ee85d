import type { ModuleType } from '../cms/content-types.ts';
import type { Element } from '../cms/answers.ts';
import { readFields, type Reading, type Values } from '../cms/fields/field.ts';
import type { Audience } from '../i18n/labels.ts';
import type { formFields } from './form-fields.ts';
import type { Question } from './question.ts';

export type FormProps = Values<typeof formFields>;

export interface FormType {
  mapper: ModuleType;
  /** Throws a `FieldError` for a block that a page would hide. */
  read: (block: Element, reading: Reading & Audience) => FormProps & { questions: Question[] };
}

/** Goes in a module's `*.form.ts`, exported as `form`, which is how the server finds it. */
export function defineForm<F extends typeof formFields>(
  mapper: ModuleType<F>,
  questionsOf: (props: Values<F>, audience: Audience) => Question[],
): FormType & { questionsOf: typeof questionsOf } {
  return {
    mapper,
    questionsOf,
    read({ properties }, reading) {
      const props = readFields(mapper.fields, properties, reading);
      // F extends formFields, which TypeScript cannot carry through Values.
      return { ...(props as FormProps), questions: questionsOf(props, reading) };
    },
  };
}
