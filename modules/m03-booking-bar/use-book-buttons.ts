import { useEffect } from 'react';
import { BOOKING_DIALOG } from '#src/islands/dialog-buttons.ts';
import type { Product } from '#src/stores/product.ts';
import { rootStore } from '#src/stores/root-store.ts';
import { useStore } from '#src/stores/use-store.ts';
import type { BookingSetup } from './booking-setup.ts';

const { booking, overlay } = rootStore;

/** Makes each `BookButton` open the booking dialog, and gives what it is open for. */
export function useBookButtons({ hotels }: BookingSetup): Product | undefined {
  useEffect(() => {
    const open = (event: MouseEvent): void => {
      const link = event.target instanceof Element && event.target.closest('[data-book]');
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const product: Product = JSON.parse(link.getAttribute('data-book') ?? '');
      // This form cannot book that hotel, so the link is followed.
      if (product.hotel && !hotels?.some(({ key }) => key === product.hotel)) return;
      event.preventDefault();
      booking.setProduct(product);
      overlay.open(BOOKING_DIALOG);
    };
    document.addEventListener('click', open);
    const unsubscribe = overlay.subscribe(() => {
      if (overlay.getSnapshot().open !== BOOKING_DIALOG && booking.getSnapshot().product)
        booking.setProduct(undefined);
    });
    return () => {
      document.removeEventListener('click', open);
      unsubscribe();
    };
  }, [hotels]);
  return useStore(booking).product;
}
