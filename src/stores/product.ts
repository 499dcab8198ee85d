import { addDays, nightsBetween } from './days.ts';
import type { Stay } from './stay.ts';

/** SynXis has a parameter for each kind of code. */
export const CODE_TYPES = ['promo', 'rate', 'coupon', 'group'] as const;
export type CodeType = (typeof CODE_TYPES)[number];

/** The room or offer of a Book button. */
export interface Product {
  /** Shown above the form. */
  name?: string | undefined;
  /** A site's key. Only where it is not the page's own hotel. */
  hotel?: string | undefined;
  room?: string | undefined;
  code?: string | undefined;
  codeType?: CodeType | undefined;
  /** The first and the last night that may be booked. */
  from?: string | undefined;
  to?: string | undefined;
  minNights?: number | undefined;
  /** Set in the browser, for an offer with no night left. */
  ended?: boolean;
}

/** The dates that a form and its calendar allow. A last day is empty where there is none. */
export interface DateLimits {
  firstArrival: string;
  lastArrival: string;
  lastDeparture: string;
  minNights: number;
}

export function limitsOf(
  today: string,
  { from = '', to = '', minNights }: Product = {},
): DateLimits {
  const nights = minNights || 1;
  return {
    firstArrival: from > today ? from : today,
    lastArrival: addDays(to, 1 - nights),
    lastDeparture: addDays(to, 1),
    minNights: nights,
  };
}

export function hasEnded(product: Product, today: string): boolean {
  const { firstArrival, lastArrival } = limitsOf(today, product);
  return lastArrival !== '' && lastArrival < firstArrival;
}

/** The nearest dates that the limits allow, with as many nights where they fit. */
export function datesWithin(
  { arrive, depart }: Pick<Stay, 'arrive' | 'depart'>,
  { firstArrival, lastArrival, lastDeparture, minNights }: DateLimits,
): Pick<Stay, 'arrive' | 'depart'> {
  const atMost = (day: string, last: string): string => (last && day > last ? last : day);
  const nights = Math.max(nightsBetween(arrive, depart) || 0, minNights);
  const first = atMost(arrive > firstArrival ? arrive : firstArrival, lastArrival);
  return { arrive: first, depart: atMost(addDays(first, nights), lastDeparture) };
}
