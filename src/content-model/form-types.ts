import type { FormType } from '../forms/form-type.ts';

const found = import.meta.glob<FormType>('../../modules/*/*.form.ts', {
  eager: true,
  import: 'form',
});

/** The modules that are forms, by alias. */
export const FORM_TYPES: ReadonlyMap<string, FormType> = new Map(
  Object.values(found).map((form) => [form.mapper.alias, form]),
);
