// Intl objects are slow to make.
const formats = new Map<string, Intl.DateTimeFormat>();

/** A `date()` field's value as a guest reads it: `23 December 2026`. */
export function formatDay(day: string, culture: string): string {
  const format =
    formats.get(culture) ??
    new Intl.DateTimeFormat(culture, { dateStyle: 'long', timeZone: 'UTC' });
  formats.set(culture, format);
  return format.format(new Date(day));
}
