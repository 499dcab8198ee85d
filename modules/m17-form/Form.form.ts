import { defineForm } from '#src/forms/form-type.ts';
import { MAX_NAME_LENGTH } from '#src/forms/question.ts';
import { mapper } from './Form.mapper.ts';

export const form = defineForm(mapper, ({ fields }) => {
  const taken = new Set<string>();
  return fields.map(({ fieldName, caption, fieldType, helpText, options, mandatory }) => {
    const listed = fieldType === 'select' && options.length > 0;
    return {
      name: freeName(fieldName, taken),
      label: caption,
      // A select with nothing to choose could never be answered.
      type: fieldType === 'select' && !listed ? 'text' : fieldType,
      required: mandatory,
      ...(helpText && { hint: helpText }),
      ...(listed && { options: [...new Set(options)] }),
    };
  });
});

/** Editors copy blocks and type what they like, and no answer may overwrite another. */
function freeName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[^\p{L}\p{N}_-]+/gu, '-').slice(0, MAX_NAME_LENGTH - 3);
  let name = stem;
  for (let count = 2; taken.has(name) || isBuiltIn(name); count++) name = `${stem}-${count}`;
  taken.add(name);
  return name;
}

/** Every object already answers to these, or valibot refuses them as keys. */
function isBuiltIn(name: string): boolean {
  return name in Object.prototype || name === 'prototype';
}
