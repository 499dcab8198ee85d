import { BookingStore } from './booking-store.ts';
import { localToday } from './days.ts';
import { OverlayStore } from './overlay-store.ts';
import { stayStorage } from './stay-storage.ts';

/** Gives each store its services. No constructor does I/O, because the server runs them too. */
class RootStore {
  readonly booking = new BookingStore({
    storage: stayStorage,
    today: localToday,
    track: () => undefined,
  });
  readonly overlay = new OverlayStore();
}

/** Every island is a React root of its own, so they meet in this module and not in a context. */
export const rootStore = new RootStore();
