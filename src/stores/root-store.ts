import { applyChoice, track } from './analytics.ts';
import { BookingStore } from './booking-store.ts';
import { linkQueries } from './campaign.ts';
import { consentStorage } from './consent-storage.ts';
import { ConsentStore } from './consent-store.ts';
import { localToday } from './days.ts';
import { OverlayStore } from './overlay-store.ts';
import { stayStorage } from './stay-storage.ts';

/** Gives each store its services. No constructor does I/O, because the server runs them too. */
class RootStore {
  readonly booking = new BookingStore({
    storage: stayStorage,
    today: localToday,
    linkQueries,
    track,
  });
  readonly consent = new ConsentStore({ storage: consentStorage, apply: applyChoice });
  readonly overlay = new OverlayStore();
}

/** Every island is a React root of its own, so they meet in this module and not in a context. */
export const rootStore = new RootStore();
