import type { Review } from '#src/page/page-type.ts';
import { nightsBetween } from '#src/stores/days.ts';
import { problems } from './OfferDetail.problems.ts';

type Windows = Record<'bookFrom' | 'bookUntil' | 'stayFrom' | 'stayUntil', string | undefined>;

export function reviewOffer(
  offer: Windows & { minNights: number | undefined },
  today: string,
): Review {
  const { bookFrom, bookUntil, stayFrom, stayUntil, minNights = 1 } = offer;
  const closing = (first?: string, last?: string): Review[string] => {
    if (!last) return undefined;
    if (first && last < first) return problems.reversed({ first, last });
    return last < today && problems.ended({ last });
  };
  // A night that has passed cannot be booked.
  const firstNight = stayFrom && stayFrom > today ? stayFrom : today;
  const nights = stayUntil ? nightsBetween(firstNight, stayUntil) + 1 : 0;
  return {
    bookUntil: closing(bookFrom, bookUntil),
    stayUntil: closing(stayFrom, stayUntil),
    minNights: nights > 0 && nights < minNights && problems.tooFewNights({ minNights, nights }),
  };
}
