import { useEffect, type ReactElement } from 'react';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { BOOKING_DIALOG, MENU_DIALOG } from '#src/islands/dialog-buttons.ts';
import { useDismiss } from '#src/islands/use-dismiss.ts';
import { useDialog } from '#src/stores/use-dialog.ts';
import type { BookingSetup } from '../m03-booking-bar/booking-setup.ts';
import { BookingForm } from '../m03-booking-bar/BookingForm.tsx';
import { RoomFields } from '../m03-booking-bar/RoomFields.tsx';
import { useBookButtons } from '../m03-booking-bar/use-book-buttons.ts';

/** Renders the booking dialog's form. The menus are server HTML, which it enhances in place. */
export function HeaderIsland({ setup }: { setup: BookingSetup }): ReactElement {
  const t = useTranslation(setup.translations);
  useDialog(MENU_DIALOG, { drawFirst: true });
  useDialog(BOOKING_DIALOG, { drawFirst: true });
  const product = useBookButtons(setup);
  useDismiss('.dropdown');

  useEffect(() => {
    const header = document.querySelector('.header');
    const mark = (): void => void header?.classList.toggle('header--scrolled', scrollY > 40);
    mark();
    addEventListener('scroll', mark);
    return () => removeEventListener('scroll', mark);
  }, []);

  return (
    <BookingForm setup={setup} product={product} showPromoCode>
      <RoomFields t={t} />
    </BookingForm>
  );
}
