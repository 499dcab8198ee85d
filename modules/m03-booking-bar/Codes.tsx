import type { ReactElement } from 'react';
import type { Translate } from '#src/i18n/translate.ts';
import type { CodeType } from '#src/stores/product.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import { IslandIcon } from '#src/ui/IslandIcon.tsx';
import type { BookingLabel } from './BookingBar.labels.ts';

interface Props {
  types: CodeType[];
  t: Translate<BookingLabel>;
  onRemove: () => void;
}

/** The codes that have no field. A wrong one could hide every room, so each is shown and can go. */
export function Codes({ types, t, onRemove }: Props): ReactElement | undefined {
  const { stay, booking } = useBooking();
  const held = types.flatMap((type) => (stay[type] ? { type, code: stay[type] } : []));
  if (held.length === 0) return undefined;
  return (
    <ul className="booking__codes">
      {held.map(({ type, code }) => (
        <li key={type}>
          <span>
            {t(type)} <strong>{code}</strong>
          </span>
          <button
            type="button"
            aria-label={t('remove', { code })}
            onClick={() => {
              booking.choose({ [type]: '' });
              onRemove();
            }}
          >
            <IslandIcon name="close" />
          </button>
        </li>
      ))}
    </ul>
  );
}
