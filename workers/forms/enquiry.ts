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
  /** The next attempt while it is queued, or its digest while it is held. */
  dueAt: number;
  /** The last attempt for each recipient. */
  deliveries?: Delivery[];
  /** The email's `to` has all who got it, though each got a copy of their own. */
  sent?: { at: number; email: Email };
  /** When a digest told a recipient that it is held. */
  toldAt?: number;
  /** Its number before a move, where another enquiry had taken that. */
  formerId?: number;
}

export interface Delivery {
  address: string;
  at: number;
  /** `failed` may pass. `refused` will not, for this address. */
  outcome: 'sent' | 'failed' | 'refused';
  problem?: string;
}

export type Counts = { state: State; count: number }[];

export interface Overview {
  counts: Counts;
  /** Held ones that no digest could reach anybody about. */
  untold: number;
  refused: Delivery[];
  /** Why the move from the other location failed just now. */
  moveProblem?: string;
}

export interface Filter {
  /** Only those in which an answer is this address. */
  email?: string;
  state?: State;
  siteKey?: string;
  /** Only those older than this id. */
  before?: number;
}
