import type { ReactElement } from 'react';
import type { Translate } from '#src/i18n/translate.ts';
import { LIMITS } from '#src/stores/stay.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import type { BookingLabel } from './BookingBar.labels.ts';

export function RoomFields({ t }: { t: Translate<BookingLabel> }): ReactElement {
  const { stay, booking } = useBooking();
  const several = stay.rooms.length > 1;
  return (
    <div className="booking__rooms">
      <NumberField
        name="rooms"
        label={t('rooms')}
        range={[1, LIMITS.rooms]}
        value={stay.rooms.length}
        onChange={(count) => booking.setRoomCount(count)}
      />
      {stay.rooms.map(({ adults, childAges }, room) => (
        <fieldset className="booking__room" key={room}>
          <legend className={several ? 'eyebrow' : 'visually-hidden'}>
            {t('room', { number: room + 1 })}
          </legend>
          <NumberField
            name="adult"
            label={t('adults')}
            range={[1, LIMITS.adults]}
            value={adults}
            onChange={(count) => booking.setAdults(room, count)}
          />
          <NumberField
            name="child"
            label={t('children')}
            range={[0, LIMITS.children]}
            value={childAges.length}
            onChange={(count) => booking.setChildren(room, count)}
          />
          {childAges.map((age, child) => (
            <NumberField
              key={child}
              name="childages"
              label={t('childAge', { number: child + 1 })}
              range={[0, LIMITS.childAge]}
              value={age}
              onChange={(years) => booking.setChildAge(room, child, years)}
            />
          ))}
        </fieldset>
      ))}
    </div>
  );
}

interface NumberProps {
  name: string;
  label: string;
  range: [min: number, max: number];
  /** Null must be answered before the form is sent. */
  value: number | null;
  onChange: (value: number) => void;
}

function NumberField({ name, label, range, value, onChange }: NumberProps): ReactElement {
  const [min, max] = range;
  return (
    <label className="field">
      <span className="field__label">{label}</span>
      <select
        className="field__control"
        name={name}
        value={value ?? ''}
        required={value === null}
        onChange={({ target }) => onChange(Number(target.value))}
      >
        {value === null && <option value="">–</option>}
        {Array.from({ length: max - min + 1 }, (_, index) => (
          <option key={index}>{min + index}</option>
        ))}
      </select>
    </label>
  );
}
