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

export function nightsBetween(arrive: string, depart: string): number {
  return (Date.parse(depart) - Date.parse(arrive)) / DAY_MS;
}

/** `23 Dec`. With `today`, a day so far off that its month could be either of two gets its year. */
export function formatShortDay(day: string, culture: string, today = day): string {
  const date = new Date(day);
  const withYear = nightsBetween(today, day) > 330;
  const text = formatOf(culture, { day: 'numeric', year: withYear ? 'numeric' : undefined }).format(
    date,
  );
  if (/\p{L}/u.test(text)) return text;
  // Portugal's short form is 23/12, which a visitor could read the other way round.
  const name = `${date.getUTCDate()} ${formatOf(culture).format(date)}`;
  return withYear ? `${name} ${date.getUTCFullYear()}` : name;
}

export function formatDays(first: string, last: string, culture: string): string {
  const text = formatOf(culture, { day: 'numeric' }).formatRange(new Date(first), new Date(last));
  if (/\p{L}/u.test(text)) return text;
  return `${formatShortDay(first, culture)} – ${formatShortDay(last, culture, first)}`;
}

// Intl objects are slow to make.
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(culture: string, parts: Intl.DateTimeFormatOptions = {}): Intl.DateTimeFormat {
  const key = culture + JSON.stringify(parts);
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(culture, { ...parts, month: 'short', timeZone: 'UTC' });
  formats.set(key, format);
  return format;
}
