/** Each is also the key of its label. */
export const REFUSAL_STATUS = {
  wrong: 401,
  unreadable: 400,
  limited: 429,
  unconfigured: 503,
} as const;

export type Refusal = keyof typeof REFUSAL_STATUS;
