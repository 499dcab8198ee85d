import { defineMapper } from '#src/cms/content-types.ts';
import {
  blocks,
  checked,
  choice,
  defineElement,
  lines,
  required,
  text,
  toggle,
} from '#src/cms/fields/index.ts';
import { formFields } from '#src/forms/form-fields.ts';
import { MAX_QUESTIONS, QUESTION_TYPES } from '#src/forms/question.ts';
import { problems } from './Form.problems.ts';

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
    fields: checked(required(blocks(formField, { max: MAX_QUESTIONS })), (questions) =>
      questions.flatMap(({ fieldName: name, caption, fieldType, options }, index) => [
        ...(fieldType === 'select' && options.length === 0
          ? [problems.noOptions({ caption })]
          : []),
        ...(questions.findIndex(({ fieldName }) => fieldName === name) < index
          ? [problems.repeatedName({ name })]
          : []),
      ]),
    ),
    submitText: text(),
  },
});
