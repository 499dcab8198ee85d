export const KEY = 'savoy.consent.v1';
/** The guest is asked again after six months. */
export const LIFE_MS = 182 * 86_400_000;

export interface Choice {
  analytics: boolean;
  marketing: boolean;
}

export interface ConsentStorage {
  read(): Choice | undefined;
  write(choice: Choice): void;
}

/** Not a cookie, so no request carries it and no page can depend on it. */
export const consentStorage: ConsentStorage = {
  read() {
    try {
      const { analytics, marketing, at } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
      if (!(Date.now() - at < LIFE_MS)) return undefined;
      return { analytics: analytics === true, marketing: marketing === true };
    } catch {
      return undefined;
    }
  },
  write(choice) {
    try {
      localStorage.setItem(KEY, JSON.stringify({ ...choice, at: Date.now() }));
    } catch {
      // The choice holds for this page.
    }
  },
};
