import type { Answers } from '#src/forms/question.ts';
import type { PublishedForm } from './published-form.ts';

export const STATES = ['queued', 'held', 'sent'] as const;
export type State = (typeof STATES)[number];

export interface Email {
  from: { email: string; name: string };
  to: string[];
  replyTo?: string;
  subject: string;
  text: string;
}

export interface NewEnquiry {
  formId: string;
  siteKey: string;
  locale: string;
  answers: Answers;
  /** Missing while the CMS has not been reached, and then the answers are unchecked. */
  form?: PublishedForm;
  state: State;
  /** Why it is held, or what the last attempt met. */
  note?: string;
}

export interface Enquiry extends NewEnquiry {
  id: number;
  receivedAt: number;
  attempts: number;
  /** The next attempt, while it is queued. */
  dueAt: number;
  sent?: { at: number; email: Email };
}

export type Counts = { state: State; count: number }[];

export interface Filter {
  state?: State;
  siteKey?: string;
  /** Only those older than this id. */
  before?: number;
}
