import { umbracoJson } from '../json.ts';

/** A response that can be kept and sent again. */
export interface Answer {
  status: number;
  body?: string;
  headers?: Record<string, string>;
}

export const NOT_FOUND: Answer = { status: 404 };

export function json(value: unknown, status = 200, type = 'application/json'): Answer {
  return {
    status,
    body: umbracoJson(value),
    headers: { 'Content-Type': `${type}; charset=utf-8` },
  };
}

export function problem(status: number, title: string, more: object = {}): Answer {
  return json({ type: 'Error', title, status, ...more }, status, 'application/problem+json');
}

/** Ends a request early with its answer. */
export class Refusal extends Error {
  readonly answer: Answer;

  constructor(status: number, title: string, more?: object) {
    super(title);
    this.answer = problem(status, title, more);
  }
}

export function invalidParameter(name: string, value: string): Refusal {
  return new Refusal(400, 'One or more validation errors occurred.', {
    errors: { [name]: [`The value '${value}' is not valid.`] },
  });
}
