import type { Translate } from '#src/i18n/translate.ts';
import { formatShortDay } from '#src/stores/days.ts';
import type { Product } from '#src/stores/product.ts';
import type { BookingLabel } from './BookingBar.labels.ts';

/** Why some days cannot be chosen, a line for each reason. */
export function conditionsOf(
  { from = '', to, minNights = 1 }: Product,
  today: string,
  culture: string,
  t: Translate<BookingLabel>,
): string[] {
  const ahead = from > today;
  const day = (value = ''): string => value && formatShortDay(value, culture, today);
  const days = { from: day(from), to: day(to) };
  return [
    to ? t(ahead ? 'staysBetween' : 'staysUntil', days) : ahead && t('staysFrom', days),
    minNights > 1 && t('minNights', { count: minNights }),
  ].filter((line) => line !== false);
}
