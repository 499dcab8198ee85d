export type LogFields = Record<string, string | number | boolean | undefined>;

/** `event` is a short, stable name such as `module.hidden`. Never pass a secret or form content. */
export type Log = (level: 'info' | 'warn' | 'error', event: string, fields?: LogFields) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
