import type { Review } from '#src/page/page-type.ts';
import { problems } from './OfferDetail.problems.ts';

const DAY_MS = 86_400_000;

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
  const nights = stayUntil ? (Date.parse(stayUntil) - Date.parse(firstNight)) / DAY_MS + 1 : 0;
  return {
    bookUntil: closing(bookFrom, bookUntil),
    stayUntil: closing(stayFrom, stayUntil),
    minNights: nights > 0 && nights < minNights && problems.tooFewNights({ minNights, nights }),
  };
}
