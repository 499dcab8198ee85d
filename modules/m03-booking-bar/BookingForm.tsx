import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { addDays } from '#src/stores/days.ts';
import { LIMITS } from '#src/stores/stay.ts';
import { synxisQuery } from '#src/stores/synxis.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import type { BookingSetup } from './booking-setup.ts';
import { DateField } from './DateField.tsx';
import { keepEarlyChoices } from './early-choices.ts';
import { HotelField } from './HotelField.tsx';
import { useNavarino } from './use-navarino.ts';

interface Props {
  setup: BookingSetup;
  showPromoCode: boolean;
  /** The room fields, in whatever frame suits the place. */
  children: ReactElement;
}

/** A plain GET form to SynXis, whose fields carry the engine's own names. */
export function BookingForm({ setup, showPromoCode, children }: Props): ReactElement {
  const { site, engine, hotels, translations } = setup;
  const { culture } = translations;
  const t = useTranslation(translations);
  const { stay, today, booking } = useBooking();
  const form = useRef<HTMLFormElement>(null);
  const touched = useRef(false);
  const widget = useNavarino(form, touched, setup);
  const chosen = hotels?.find(({ key }) => key === stay.hotel);

  // A layout effect, so that it reads the fields before React has written to them.
  useLayoutEffect(() => {
    if (form.current && keepEarlyChoices(form.current, booking, hotels)) touched.current = true;
  }, [booking, hotels]);

  // Several rooms make one field, which plain HTML cannot say.
  useEffect(() => {
    const events = new AbortController();
    const rewrite = ({ formData }: FormDataEvent): void => {
      for (const name of [...formData.keys()]) formData.delete(name);
      const target = chosen ? { ...engine, hotel: chosen.id } : engine;
      for (const [name, value] of synxisQuery(target, culture, stay)) formData.set(name, value);
    };
    form.current?.addEventListener('formdata', rewrite, events);
    return () => events.abort();
  }, [engine, chosen, culture, stay]);

  return (
    <>
      {engine.navarino && <div className="booking__widget" ref={widget} tabIndex={-1} />}
      <form
        ref={form}
        className="booking"
        action={engine.url}
        method="get"
        // Values that the browser restored would pass for the guest's newest choices.
        autoComplete="off"
        onInput={() => (touched.current = true)}
        onSubmit={() => booking.reportSearch(chosen?.key ?? site)}
      >
        <input type="hidden" name="chain" value={engine.chain} />
        <input type="hidden" name="locale" value={culture} />
        {!hotels && engine.hotel && <input type="hidden" name="hotel" value={engine.hotel} />}
        {!hotels && <input type="hidden" name="level" value={engine.hotel ? 'hotel' : 'chain'} />}
        {hotels && <HotelField hotels={hotels} t={t} />}
        <DateField
          name="arrive"
          label={t('arrive')}
          value={stay.arrive}
          min={today}
          onChange={(arrive) => booking.choose({ arrive })}
        />
        <DateField
          name="depart"
          label={t('depart')}
          value={stay.depart}
          min={addDays(stay.arrive > today ? stay.arrive : today, 1)}
          onChange={(depart) => booking.choose({ depart })}
        />
        {children}
        {showPromoCode && (
          <label className="field booking__wide">
            <span className="field__label">{t('promo')}</span>
            <input
              className="field__control"
              type="text"
              name="promo"
              maxLength={LIMITS.promo}
              autoCapitalize="characters"
              spellCheck={false}
              value={stay.promo}
              onChange={({ target }) => booking.choose({ promo: target.value })}
            />
          </label>
        )}
        <button className="button booking__submit" type="submit">
          {t('submit')}
        </button>
      </form>
    </>
  );
}
