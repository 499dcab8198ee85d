import { useEffect } from 'react';
import type { BookingState, BookingStore } from './booking-store.ts';
import { rootStore } from './root-store.ts';
import { useStore } from './use-store.ts';

const { booking } = rootStore;

export function useBooking(): BookingState & { booking: BookingStore } {
  useEffect(() => {
    // A page that comes back by the Back button, or after midnight, has fallen behind.
    const resume = (): void => booking.resume();
    resume();
    document.addEventListener('visibilitychange', resume);
    return () => document.removeEventListener('visibilitychange', resume);
  }, []);
  return { ...useStore(booking), booking };
}
