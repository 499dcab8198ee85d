import { defineMapper } from '../../src/cms/content-types.ts';
import {
  blocks,
  choice,
  defineElement,
  lines,
  required,
  text,
  toggle,
} from '../../src/cms/fields/index.ts';
import { formFields } from '../../src/forms/form-fields.ts';

const formField = defineElement({
  alias: 'formField',
  name: 'Form field',
  fields: {
    fieldName: required(
      text({ description: 'Names the answer in emails and exports, such as arrivalDate.' }),
    ),
    caption: required(text()),
    fieldType: choice(
      ['text', 'email', 'phone', 'longText', 'select', 'checkbox', 'date', 'consent'],
      { tab: 'Content' },
    ),
    helpText: text(),
    options: lines({ description: 'For a select: one on each line.' }),
    mandatory: toggle({ tab: 'Content' }),
  },
});

export const mapper = defineMapper({
  id: 'M17',
  alias: 'form',
  name: 'Form',
  fields: { ...formFields, fields: required(blocks(formField, { max: 30 })), submitText: text() },
});
