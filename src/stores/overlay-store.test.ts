import { expect, test } from 'vitest';
import { OverlayStore } from './overlay-store.ts';

test('one dialog replaces another, whose late closing changes nothing', () => {
  const overlay = new OverlayStore();
  overlay.open('menu');
  overlay.open('booking');
  overlay.close('menu');
  expect(overlay.getSnapshot().open).toBe('booking');
  overlay.close('booking');
  expect(overlay.getSnapshot().open).toBeUndefined();
});
