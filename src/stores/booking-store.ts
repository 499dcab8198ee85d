import { campaignOf } from './campaign.ts';
import { addDays } from './days.ts';
import { ExternalStore } from './external-store.ts';
import { CODE_TYPES, datesWithin, hasEnded, limitsOf, type Product } from './product.ts';
import type { StayStorage } from './stay-storage.ts';
import { countGuests, LIMITS, NEW_ROOM, NEW_STAY, type Room, type Stay } from './stay.ts';

export interface BookingState {
  stay: Stay;
  /** The guest's. Empty on the server, and until `resume()`. */
  today: string;
  /** While the booking dialog is open for a Book button. Never stored. */
  product?: Product | undefined;
}

export interface BookingServices {
  storage: StayStorage;
  today: () => string;
  /** The queries that may hold a campaign, newest first. */
  linkQueries?: () => string[];
  track: (event: string, fields: Record<string, string | number | boolean>) => void;
}

export class BookingStore extends ExternalStore<BookingState> {
  readonly #services: BookingServices;
  #linkRead = false;

  constructor(services: BookingServices) {
    super({ stay: NEW_STAY, today: '' });
    this.#services = services;
  }

  /** Takes up the choices of earlier pages, and a link's. Dates that have passed give way to tonight. */
  resume(): void {
    const today = this.#services.today();
    const { product } = this.getSnapshot();
    let stay = this.#withCampaign(this.#services.storage.read() ?? this.#stay, today);
    if (stay.arrive < today) stay = { ...stay, arrive: today, depart: addDays(today, 1) };
    if (product) stay = { ...stay, ...datesWithin(stay, limitsOf(today, product)) };
    this.setState({ today, stay });
  }

  /** Moves the dates into the product's window. A guest who only looks gets their own back. */
  setProduct(product: Product | undefined): void {
    const ended = product && hasEnded(product, this.#services.today());
    this.setState({
      product: ended ? { name: product.name, hotel: product.hotel, ended } : product,
    });
    this.resume();
  }

  choose(change: Partial<Stay>): void {
    const stay = { ...this.#stay, ...change };
    const earliest = addDays(stay.arrive, this.getSnapshot().product?.minNights || 1);
    if (change.arrive && stay.depart < earliest) stay.depart = earliest;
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

  /** The codes and the children's ages are the guest's own, and are left out. */
  reportSearch(hotel: string): void {
    const { stay, product } = this.getSnapshot();
    const { arrive, depart, rooms } = stay;
    this.#services.track('booking_search', {
      hotel,
      arrive,
      depart,
      rooms: rooms.length,
      ...countGuests(rooms),
      promo: Boolean(product?.code) || CODE_TYPES.some((type) => stay[type]?.trim()),
    });
  }

  get #stay(): Stay {
    return this.getSnapshot().stay;
  }

  #withCampaign(stay: Stay, today: string): Stay {
    if (this.#linkRead) return stay;
    this.#linkRead = true;
    const found = this.#services
      .linkQueries?.()
      .map((query) => campaignOf(query, today))
      .find((values) => Object.keys(values).length > 0);
    const campaign = JSON.stringify(found);
    if (!found || campaign === stay.campaign) return stay;
    // A campaign's codes replace those of the one before.
    const hasCode = CODE_TYPES.some((type) => found[type]);
    const noCodes = stay.campaign && hasCode && { promo: '', rate: '', coupon: '', group: '' };
    const filled = { ...stay, ...noCodes, ...found, campaign };
    this.#services.storage.write(filled);
    return filled;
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
