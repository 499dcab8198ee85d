import type { BookingStore } from '#src/stores/booking-store.ts';
import type { BookingSetup } from './booking-setup.ts';

/** What the guest entered before React arrived goes into the store, over older choices. Says if there was any. */
export function keepEarlyChoices(
  form: HTMLFormElement,
  booking: BookingStore,
  hotels: BookingSetup['hotels'],
): boolean {
  booking.resume();
  const before = booking.getSnapshot();
  for (const input of form.querySelectorAll('input')) {
    const { name, value, defaultValue, validity } = input;
    if (value !== defaultValue || validity.badInput) booking.choose({ [name]: value });
  }
  for (const { name, value, selectedIndex, options } of form.querySelectorAll('select')) {
    const initial = [...options].findIndex((option) => option.defaultSelected);
    if (selectedIndex === Math.max(initial, 0)) continue;
    if (name === 'hotel') booking.choose({ hotel: hotels?.[selectedIndex - 1]?.key ?? '' });
    if (name === 'rooms') booking.setRoomCount(Number(value));
    if (name === 'adult') booking.setAdults(0, Number(value));
    if (name === 'child') booking.setChildren(0, Number(value));
  }
  return booking.getSnapshot() !== before;
}
