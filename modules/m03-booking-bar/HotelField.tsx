import { useEffect, useRef, type ReactElement } from 'react';
import type { Translate } from '#src/i18n/translate.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import type { BookingSetup } from './booking-setup.ts';
import type { BookingLabel } from './BookingBar.labels.ts';

interface Props {
  hotels: NonNullable<BookingSetup['hotels']>;
  t: Translate<BookingLabel>;
}

/** Goes by position: the values are SynXis ids, and every hotel without one has the same. */
export function HotelField({ hotels, t }: Props): ReactElement {
  const { stay, today, booking } = useBooking();
  const ref = useRef<HTMLSelectElement>(null);
  const position = hotels.findIndex(({ key }) => key === stay.hotel) + 1;

  useEffect(() => {
    if (ref.current && today) ref.current.selectedIndex = position;
  }, [position, today]);

  return (
    <label className="field booking__wide">
      <span className="field__label">{t('hotel')}</span>
      <select
        ref={ref}
        className="field__control"
        name="hotel"
        onChange={({ target }) =>
          booking.choose({ hotel: hotels[target.selectedIndex - 1]?.key ?? '' })
        }
      >
        <option value="">{t('anyHotel')}</option>
        {hotels.map(({ key, name, id }) => (
          <option key={key} value={id ?? ''}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
