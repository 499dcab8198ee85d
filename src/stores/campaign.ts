// What a link may put in the booking form. The names and formats are those of a SynXis link.
import { addDays, isDay } from './days.ts';
import { CODE_TYPES } from './product.ts';
import { isBetween, LIMITS, NEW_ROOM, type Room, type Stay } from './stay.ts';

/** Not a mailing's unfilled placeholder, such as `{code}` or `*|CODE|*`. */
const CODE = /^[\p{L}\d][^<>{}\p{C}]*$/u;

/** Each bad or past value is passed over by itself. */
export function campaignOf(query: string, today: string): Partial<Stay> {
  const given = new Map(
    [...new URLSearchParams(query)].map(([name, value]) => [name.toLowerCase(), value.trim()]),
  );
  const campaign: Partial<Stay> = {};
  for (const type of CODE_TYPES) {
    const code = given.get(type) ?? '';
    if (CODE.test(code) && code.length <= LIMITS.promo) campaign[type] = code;
  }
  const [arrive, depart] = [given.get('arrive'), given.get('depart')];
  if (isDay(arrive) && arrive >= today) {
    campaign.arrive = arrive;
    campaign.depart = isDay(depart) && depart > arrive ? depart : addDays(arrive, 1);
  }
  const rooms = roomsOf(given);
  return rooms ? { ...campaign, rooms } : campaign;
}

/** Commas separate rooms, and a single number is for each room. */
function roomsOf(given: Map<string, string>): Room[] | undefined {
  const numbers = (name: string, min: number, max: number): number[] => {
    const list = (given.get(name) ?? '')
      .split(',')
      .map((text) => Number(/^\d+$/.exec(text.trim())?.[0]));
    return list.length <= LIMITS.rooms && list.every((n) => isBetween(n, min, max)) ? list : [];
  };
  const adults = numbers('adult', 1, LIMITS.adults);
  const children = numbers('child', 0, LIMITS.children);
  const [length = Math.max(adults.length, children.length)] = numbers('rooms', 1, LIMITS.rooms);
  if (length === 0) return undefined;
  return Array.from({ length }, (_, room) => ({
    adults: adults[room] ?? adults[0] ?? NEW_ROOM.adults,
    childAges: Array.from({ length: children[room] ?? children[0] ?? 0 }, () => null),
  }));
}

/** This page's query, then the last page's: a guest may have left that before its scripts came. */
export function linkQueries(): string[] {
  const last = new URL(document.referrer || location.href);
  return [location.search, last.origin === location.origin ? last.search : ''];
}
