// A day is the text `YYYY-MM-DD`, never an instant, so no time zone can shift it.

const DAY_MS = 86_400_000;

export function isDay(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && addDays(value, 0) === value;
}

/** Empty where there is no such day. */
export function addDays(day: string, days: number): string {
  const date = new Date(Date.parse(`${day}T00:00Z`) + days * DAY_MS);
  return date.getUTCFullYear() <= 9999 ? date.toISOString().slice(0, 10) : '';
}

/** By the guest's own clock. */
export function localToday(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function formatDays(first: string, last: string, culture: string): string {
  const format = new Intl.DateTimeFormat(culture, {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });
  return format.formatRange(new Date(first), new Date(last));
}
