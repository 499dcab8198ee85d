import { formatDay, formatDays } from '#src/i18n/format-day.ts';
import { translate, type Audience } from '#src/i18n/labels.ts';
import { labels } from './OfferDetail.labels.ts';

/** A booking or stay window in words. Either end may be open. */
export function periodOf(
  first: string | undefined,
  last: string | undefined,
  audience: Audience,
): string | undefined {
  const { culture } = audience.locale;
  if (first && last) return formatDays(first, last, culture);
  const day = first ?? last;
  return (
    day && translate(labels, audience)(first ? 'from' : 'until', { day: formatDay(day, culture) })
  );
}
