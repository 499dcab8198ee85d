// The names and formats come from real links. docs/booking.md says which are unconfirmed.
import type { Product } from './product.ts';
import type { Room, Stay } from './stay.ts';

export interface Engine {
  url: string;
  chain: number;
  /** Without one, the guest books at chain level. */
  hotel?: number | undefined;
}

/** Commas separate rooms, and pipes the ages within a room. What is empty is left out. */
export function synxisQuery(
  { chain, hotel }: Engine,
  culture: string,
  stay: Stay,
  { room, code, codeType = 'promo' }: Product = {},
): URLSearchParams {
  const { arrive, depart, rooms, promo, rate, coupon, group } = stay;
  const eachRoom = (read: (room: Room) => number | string): string => rooms.map(read).join();
  const ages = rooms.flatMap((room) => room.childAges);
  const fields = {
    chain,
    hotel,
    level: hotel ? 'hotel' : 'chain',
    locale: culture,
    arrive,
    depart,
    rooms: rooms.length,
    adult: eachRoom((room) => room.adults),
    child: eachRoom((room) => room.childAges.length),
    childages:
      ages.length > 0 && !ages.includes(null) && eachRoom((room) => room.childAges.join('|')),
    promo: promo.trim(),
    rate,
    coupon,
    group,
    room: room?.trim(),
    ...(code?.trim() && { [codeType]: code.trim() }),
  };
  return new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  );
}
