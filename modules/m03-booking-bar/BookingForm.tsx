import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { CODE_TYPES, limitsOf, type Product } from '#src/stores/product.ts';
import { LIMITS } from '#src/stores/stay.ts';
import { synxisQuery } from '#src/stores/synxis.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import type { BookingSetup } from './booking-setup.ts';
import { Codes } from './Codes.tsx';
import { conditionsOf } from './conditions.ts';
import { DateFields } from './DateFields.tsx';
import { keepEarlyChoices } from './early-choices.ts';
import { HotelField } from './HotelField.tsx';
import { useNavarino } from './use-navarino.ts';

/** The form's own fields that a query may leave out. Any other, such as Google's `_gl`, is kept. */
const OPTIONAL_FIELDS = ['hotel', 'arrive', 'depart', 'childages', 'promo'];

interface Props {
  setup: BookingSetup;
  showPromoCode: boolean;
  /** What a Book button opened this form for. */
  product?: Product | undefined;
  /** The room fields, in whatever frame suits the place. */
  children: ReactElement;
}

/** A plain GET form to SynXis, whose fields carry the engine's own names. */
export function BookingForm({ setup, showPromoCode, product, children }: Props): ReactElement {
  const { site, engine, hotels, translations } = setup;
  const { culture } = translations;
  const t = useTranslation(translations);
  const { stay, today, booking } = useBooking();
  const form = useRef<HTMLFormElement>(null);
  const submit = useRef<HTMLButtonElement>(null);
  const touched = useRef(false);
  const widget = useNavarino(form, touched, setup);
  const chosen = hotels?.find(({ key }) => key === (product?.hotel ?? stay.hotel));
  const conditions = product ? conditionsOf(product, today, culture, t) : [];
  // An offer's code takes the place of the guest's own of that kind.
  const offered = product?.code && (product.codeType ?? 'promo');
  const asksPromo = showPromoCode && offered !== 'promo';

  // A layout effect, so that it reads the fields before React has written to them.
  useLayoutEffect(() => {
    if (form.current && keepEarlyChoices(form.current, booking, hotels)) touched.current = true;
  }, [booking, hotels]);

  // Several rooms make one field, which plain HTML cannot say.
  useEffect(() => {
    const events = new AbortController();
    const rewrite = ({ formData }: FormDataEvent): void => {
      for (const name of OPTIONAL_FIELDS) formData.delete(name);
      const target = chosen ? { ...engine, hotel: chosen.id } : engine;
      const query = synxisQuery(target, culture, booking.getSnapshot().stay, product);
      for (const [name, value] of query) formData.set(name, value);
    };
    form.current?.addEventListener('formdata', rewrite, events);
    return () => events.abort();
  }, [booking, engine, chosen, culture, product]);

  return (
    <>
      {product && (product.name || product.code || product.ended || conditions[0]) && (
        <div className="booking__product">
          {product.hotel && <p className="eyebrow">{chosen?.name}</p>}
          {product.name && <p className="title">{product.name}</p>}
          {product.ended && <p>{t('ended')}</p>}
          {conditions.map((line) => (
            <p key={line}>{line}</p>
          ))}
          {offered && (
            <p>
              {t(offered)} <strong>{product.code}</strong>
            </p>
          )}
        </div>
      )}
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
        {/* A GET form drops its action's own query. */}
        {[...new URL(engine.url).searchParams].map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <input type="hidden" name="chain" value={engine.chain} />
        <input type="hidden" name="locale" value={culture} />
        {!hotels && engine.hotel && <input type="hidden" name="hotel" value={engine.hotel} />}
        {!hotels && <input type="hidden" name="level" value={engine.hotel ? 'hotel' : 'chain'} />}
        {hotels && !product?.hotel && <HotelField hotels={hotels} t={t} />}
        <DateFields
          limits={limitsOf(today, product)}
          onOpen={() => (touched.current = true)}
          {...{ conditions, culture, t }}
        />
        {children}
        {asksPromo && (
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
        <button ref={submit} className="button booking__submit" type="submit">
          {t('submit')}
        </button>
      </form>
      <Codes
        types={CODE_TYPES.filter((type) => type !== offered && !(type === 'promo' && asksPromo))}
        t={t}
        onRemove={() => submit.current?.focus()}
      />
    </>
  );
}
