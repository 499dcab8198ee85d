import { isDay } from './days.ts';

/** Five rooms is Savoy's published limit. The others are ours. */
export const LIMITS = { rooms: 5, adults: 6, children: 4, childAge: 17, promo: 40 };

export interface Room {
  adults: number;
  /** One for each child; null until the guest has said. */
  childAges: readonly (number | null)[];
}

export interface Stay {
  /** A site's key, chosen on the group's site; empty for any hotel. */
  hotel: string;
  arrive: string;
  depart: string;
  rooms: readonly Room[];
  promo: string;
  /** These three come only from a link. */
  rate?: string;
  coupon?: string;
  group?: string;
  /** The campaign that was last taken up, so that a reload does not undo the guest's changes. */
  campaign?: string;
}

export const NEW_ROOM: Room = { adults: 2, childAges: [] };
export const NEW_STAY: Stay = { hotel: '', arrive: '', depart: '', rooms: [NEW_ROOM], promo: '' };

export function countGuests(rooms: readonly Room[]): { adults: number; children: number } {
  return {
    adults: rooms.reduce((sum, room) => sum + room.adults, 0),
    children: rooms.reduce((sum, room) => sum + room.childAges.length, 0),
  };
}

/** By hand, because a schema library would weigh more than all the stores. */
export function isStay(value: unknown): value is Stay {
  const { hotel, arrive, depart, rooms, promo, rate, coupon, group }: Record<string, unknown> =
    Object(value);
  return (
    typeof hotel === 'string' &&
    typeof promo === 'string' &&
    [rate, coupon, group].every((code = '') => typeof code === 'string') &&
    [arrive, depart].every((day) => day === '' || isDay(day)) &&
    Array.isArray(rooms) &&
    isBetween(rooms.length, 1, LIMITS.rooms) &&
    rooms.every(isRoom)
  );
}

function isRoom(value: unknown): boolean {
  const { adults, childAges }: Record<string, unknown> = Object(value);
  return (
    isBetween(adults, 1, LIMITS.adults) &&
    Array.isArray(childAges) &&
    childAges.length <= LIMITS.children &&
    childAges.every((age) => age === null || isBetween(age, 0, LIMITS.childAge))
  );
}

export function isBetween(value: unknown, min: number, max: number): boolean {
  return Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
}
