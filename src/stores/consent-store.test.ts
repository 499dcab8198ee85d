import { afterEach, expect, test, vi } from 'vitest';
import { consentStorage } from './consent-storage.ts';
import { ConsentStore } from './consent-store.ts';

function resumedWith(stored: string) {
  vi.stubGlobal('localStorage', { getItem: () => stored });
  const apply = vi.fn();
  const store = new ConsentStore({ storage: consentStorage, apply });
  store.resume('GTM-TEST');
  return { store, apply };
}

const chosen = (daysAgo: number) =>
  JSON.stringify({ analytics: true, marketing: false, at: Date.now() - daysAgo * 86_400_000 });

afterEach(() => vi.unstubAllGlobals());

test('a stored choice is applied once, without asking', () => {
  const { store, apply } = resumedWith(chosen(181));
  store.resume('GTM-TEST');
  expect(store.getSnapshot().banner).toBe('closed');
  expect(apply.mock.calls).toEqual([[{ analytics: true, marketing: false }, 'GTM-TEST']]);
});

test.each([chosen(183), 'null', '{"analytics":true}', 'not JSON'])(
  'an old or broken choice allows nothing, and the guest is asked (%#)',
  (stored) => {
    const { store, apply } = resumedWith(stored);
    expect(store.getSnapshot().banner).toBe('question');
    expect(apply).not.toHaveBeenCalled();
  },
);

test('a choice holds for the page where storage refuses it', () => {
  const { store } = resumedWith('null');
  store.decide({ analytics: false, marketing: false });
  store.resume('GTM-TEST');
  expect(store.getSnapshot().banner).toBe('closed');
});
