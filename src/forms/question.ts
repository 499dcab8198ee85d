// Shared by browser and server.

export const QUESTION_TYPES = [
  'text',
  'email',
  'phone',
  'longText',
  'select',
  'checkbox',
  'date',
  'consent',
] as const;

/** One field of a form, as a guest meets it. "Field" is taken by the CMS's own. */
export interface Question {
  name: string;
  label: string;
  type: (typeof QUESTION_TYPES)[number];
  required: boolean;
  hint?: string;
  options?: readonly string[];
}

/** By question name. A ticked box is `TICKED`, and an unticked one empty. */
export type Answers = Record<string, string>;
export type Errors = Record<string, string[]>;

export const TICKED = 'yes';
export const MAX_QUESTIONS = 30;
export const MAX_NAME_LENGTH = 64;
export const MAX_LENGTH = { line: 254, longText: 5000 };

/** What a plain post sends beside the answers. */
export const ENVELOPE = ['formId', 'siteKey', 'locale', 'website', 'recaptchaToken', 'returnPath'];
export const ESCAPE_PREFIX = 'fields.';

/** An editor may well ask for a "website", which must not be taken for the honeypot. */
export function inputNameOf({ name }: Question): string {
  return ENVELOPE.includes(name) ? ESCAPE_PREFIX + name : name;
}

export function isBox({ type }: Question): boolean {
  return type === 'checkbox' || type === 'consent';
}

export const RECAPTCHA_ACTION = 'form_submit';
