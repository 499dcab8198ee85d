import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  choice,
  defineElement,
  lines,
  required,
  text,
  toggle,
} from '#src/cms/fields/index.ts';
import { formFields } from '#src/forms/form-fields.ts';
import { MAX_QUESTIONS, QUESTION_TYPES } from '#src/forms/question.ts';

const formField = defineElement({
  alias: 'formField',
  name: 'Form field',
  fields: {
    fieldName: required(
      text({
        tab: 'Settings',
        description: 'Names the answer in emails and exports, such as arrivalDate.',
      }),
    ),
    caption: required(text()),
    fieldType: choice(QUESTION_TYPES, { tab: 'Content' }),
    helpText: text(),
    options: lines({ description: 'For a select: one on each line.' }),
    mandatory: toggle({ tab: 'Content' }),
  },
});

export const mapper = defineMapper({
  id: 'M17',
  alias: 'form',
  name: 'Form',
  fields: {
    ...formFields,
    fields: required(blocks(formField, { max: MAX_QUESTIONS })),
    submitText: text(),
  },
});
