import { useState, type ReactElement } from 'react';
import type { Translate } from '#src/i18n/translate.ts';
import { addDays, formatShortDay, nightsBetween } from '#src/stores/days.ts';
import type { DateLimits } from '#src/stores/product.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import type { BookingLabel } from './BookingBar.labels.ts';
import type { Calendar, End } from './Calendar.tsx';
import { DateField } from './DateField.tsx';

interface Props {
  limits: DateLimits;
  conditions: string[];
  culture: string;
  t: Translate<BookingLabel>;
  onOpen: () => void;
}

export function DateFields({ limits, conditions, culture, t, onOpen }: Props): ReactElement {
  const { stay, today, booking } = useBooking();
  const [shown, setShown] = useState<{ Calendar: typeof Calendar; end: End }>();
  const [unavailable, setUnavailable] = useState(false);
  const { firstArrival, lastArrival, lastDeparture, minNights } = limits;
  const nights = nightsBetween(stay.arrive, stay.depart);

  const open = async (end: End, input: HTMLInputElement | null): Promise<void> => {
    onOpen();
    const loaded = await import('./Calendar.tsx').catch(() => undefined);
    if (loaded) return setShown({ Calendar: loaded.Calendar, end });
    // The line is down, or the browser is old: its own picker takes over.
    setUnavailable(true);
    input?.focus();
  };

  const field = (end: End, min: string, max: string, note?: string): ReactElement => (
    <DateField
      name={end}
      label={t(end)}
      value={stay[end]}
      {...{ min, max }}
      onChange={(day) => booking.choose({ [end]: day })}
      opener={
        today && !unavailable
          ? {
              text: stay[end] && formatShortDay(stay[end], culture, today),
              note,
              name: t('calendar'),
              open: (input) => void open(end, input),
            }
          : undefined
      }
    />
  );

  return (
    <>
      {field('arrive', firstArrival, lastArrival)}
      {field(
        'depart',
        addDays(stay.arrive > firstArrival ? stay.arrive : firstArrival, minNights),
        lastDeparture,
        nights > 0 ? t('nights', { count: nights }) : undefined,
      )}
      {shown && (
        <shown.Calendar
          {...{ limits, conditions, culture, t }}
          start={shown.end}
          onClose={() => setShown(undefined)}
        />
      )}
    </>
  );
}
