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
  icon: 'icon-autofill',
  description: 'One question.',
  rowLabel: ['caption', 'fieldName'],
  fields: {
    fieldName: required(
      text({
        tab: 'Settings',
        name: 'Name in exports',
        description: 'Names the answer in emails and exports, such as arrivalDate.',
      }),
    ),
    caption: required(text({ name: 'Question' })),
    fieldType: choice(QUESTION_TYPES, {
      tab: 'Content',
      name: 'Kind of answer',
      labels: {
        text: 'one line',
        email: 'an email address',
        phone: 'a telephone number',
        longText: 'several lines',
        select: 'one of your options',
        checkbox: 'a box to tick',
        date: 'a day',
        consent: 'a box that gives consent',
      },
    }),
    helpText: text({ description: 'Shown with the question.' }),
    options: lines({ description: 'For a select: one on each line.' }),
    mandatory: toggle({ tab: 'Content', name: 'Must be answered' }),
  },
});

export const mapper = defineMapper({
  id: 'M17',
  alias: 'form',
  name: 'Form',
  icon: 'icon-checkbox',
  description: 'A form with questions that you choose.',
  fields: {
    ...formFields,
    fields: checked(
      required(blocks(formField, { max: MAX_QUESTIONS, name: 'Questions' })),
      (questions) =>
        questions.flatMap(({ fieldName: name, caption, fieldType, options }, index) => [
          ...(fieldType === 'select' && options.length === 0
            ? [problems.noOptions({ caption })]
            : []),
          ...(questions.findIndex(({ fieldName }) => fieldName === name) < index
            ? [problems.repeatedName({ name })]
            : []),
        ]),
    ),
    submitText: text({ name: 'Words on the button' }),
  },
});
