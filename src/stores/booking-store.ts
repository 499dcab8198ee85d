import { addDays } from './days.ts';
import { ExternalStore } from './external-store.ts';
import type { StayStorage } from './stay-storage.ts';
import { countGuests, LIMITS, NEW_ROOM, NEW_STAY, type Room, type Stay } from './stay.ts';

export interface BookingState {
  stay: Stay;
  /** The guest's. Empty on the server, and until `resume()`. */
  today: string;
}

export interface BookingServices {
  storage: StayStorage;
  today: () => string;
  track: (event: string, fields: Record<string, string | number | boolean>) => void;
}

export class BookingStore extends ExternalStore<BookingState> {
  readonly #services: BookingServices;

  constructor(services: BookingServices) {
    super({ stay: NEW_STAY, today: '' });
    this.#services = services;
  }

  /** Takes up the choices of earlier pages. Dates that have passed give way to tonight. */
  resume(): void {
    const today = this.#services.today();
    const stay = this.#services.storage.read() ?? this.#stay;
    const tonight = stay.arrive < today && { arrive: today, depart: addDays(today, 1) };
    this.setState({ today, stay: { ...stay, ...tonight } });
  }

  choose(change: Partial<Stay>): void {
    const stay = { ...this.#stay, ...change };
    const overtaken = change.arrive && stay.depart <= change.arrive;
    if (overtaken) stay.depart = addDays(stay.arrive, 1);
    this.setState({ stay });
    this.#services.storage.write(stay);
  }

  setRoomCount(count: number): void {
    this.choose({ rooms: resized(this.#stay.rooms, clamp(count, 1, LIMITS.rooms), NEW_ROOM) });
  }

  setAdults(room: number, count: number): void {
    this.#changeRoom(room, () => ({ adults: clamp(count, 1, LIMITS.adults) }));
  }

  setChildren(room: number, count: number): void {
    this.#changeRoom(room, ({ childAges }) => ({
      childAges: resized(childAges, clamp(count, 0, LIMITS.children), null),
    }));
  }

  setChildAge(room: number, child: number, age: number): void {
    this.#changeRoom(room, ({ childAges }) => ({
      childAges: childAges.map((old, at) => (at === child ? clamp(age, 0, LIMITS.childAge) : old)),
    }));
  }

  /** The promo code and the children's ages are the guest's own, and are left out. */
  reportSearch(hotel: string): void {
    const { arrive, depart, rooms, promo } = this.#stay;
    this.#services.track('booking_search', {
      hotel,
      arrive,
      depart,
      rooms: rooms.length,
      ...countGuests(rooms),
      promo: promo.trim() !== '',
    });
  }

  get #stay(): Stay {
    return this.getSnapshot().stay;
  }

  #changeRoom(index: number, change: (room: Room) => Partial<Room>): void {
    this.choose({
      rooms: this.#stay.rooms.map((room, at) =>
        at === index ? { ...room, ...change(room) } : room,
      ),
    });
  }
}

function resized<Item>(list: readonly Item[], length: number, filler: Item): Item[] {
  return Array.from({ length }, (_, index) => list[index] ?? filler);
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, Math.trunc(value) || 0));
}
