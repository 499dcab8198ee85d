import { isStay, type Stay } from './stay.ts';

// A field added since the first release is optional, so each version reads what the other wrote.
const KEY = 'savoy.stay.v1';

export interface StayStorage {
  read(): Stay | undefined;
  write(stay: Stay): void;
}

/** Lasts as long as the tab. Where storage is refused, choices last as long as the page. */
export const stayStorage: StayStorage = {
  read() {
    try {
      const stored: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
      return isStay(stored) ? stored : undefined;
    } catch {
      return undefined;
    }
  },
  write(stay) {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(stay));
    } catch {
      // The guest can still book.
    }
  },
};
