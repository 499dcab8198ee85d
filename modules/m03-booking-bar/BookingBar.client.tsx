import type { ReactElement } from 'react';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { useDismiss } from '#src/islands/use-dismiss.ts';
import { formatDays } from '#src/stores/days.ts';
import { countGuests } from '#src/stores/stay.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import { IslandIcon } from '#src/ui/IslandIcon.tsx';
import type { BookingSetup } from './booking-setup.ts';
import { BookingForm } from './BookingForm.tsx';
import { RoomFields } from './RoomFields.tsx';

interface Props {
  setup: BookingSetup;
  showPromoCode: boolean;
  /** Adds the line that stands in for the form on a small screen. */
  sticky: boolean;
}

export function BookingBarIsland({ setup, showPromoCode, sticky }: Props): ReactElement {
  const t = useTranslation(setup.translations);
  const { stay, today } = useBooking();
  useDismiss('.booking__guests');
  const { arrive, depart, rooms } = stay;
  const { adults, children } = countGuests(rooms);
  const party = `${t('guestCount', { count: adults + children })}, ${t('roomCount', { count: rooms.length })}`;
  const dated = today && arrive && arrive < depart;

  return (
    <>
      <BookingForm setup={setup} showPromoCode={showPromoCode}>
        <details
          className="booking__guests booking__wide"
          // The browser cannot point at a missing age that is folded away.
          onInvalidCapture={({ currentTarget }) => currentTarget.toggleAttribute('open', true)}
        >
          <summary className="field">
            <span className="field__label">{t('guests')}</span>
            <span className="field__control">
              <span>{party}</span>
              <IslandIcon name="chevronDown" />
            </span>
          </summary>
          <RoomFields t={t} />
        </details>
      </BookingForm>
      {sticky && (
        <p className="booking-bar__summary">
          <strong>
            {dated
              ? formatDays(arrive, depart, setup.translations.culture)
              : `${t('arrive')} – ${t('depart')}`}
          </strong>
          <span>{party}</span>
        </p>
      )}
    </>
  );
}
