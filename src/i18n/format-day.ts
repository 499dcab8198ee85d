// Intl objects are slow to make.
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(culture: string): Intl.DateTimeFormat {
  const format =
    formats.get(culture) ??
    new Intl.DateTimeFormat(culture, { dateStyle: 'long', timeZone: 'UTC' });
  formats.set(culture, format);
  return format;
}

/** A `date()` field's value as a guest reads it: `23 December 2026`. */
export function formatDay(day: string, culture: string): string {
  return formatOf(culture).format(new Date(day));
}

/** `1 March – 30 June 2027`: what the two days share is said once. */
export function formatDays(first: string, last: string, culture: string): string {
  const range = formatOf(culture).formatRange(new Date(first), new Date(last));
  // A line breaks at the dash, and not between a day and its month.
  return range.replace(/\b(\d\d?(?: de)?) /g, (day) => day.replaceAll(' ', '\u00a0'));
}
