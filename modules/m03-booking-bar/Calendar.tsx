// @budget 13 KB
import 'cally';
import type { CalendarMonthProps } from 'cally';
import { useEffect, useId, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { Translate } from '#src/i18n/translate.ts';
import { addDays, formatShortDay, nightsBetween } from '#src/stores/days.ts';
import { datesWithin, type DateLimits } from '#src/stores/product.ts';
import { useBooking } from '#src/stores/use-booking.ts';
import { IslandIcon } from '#src/ui/IslandIcon.tsx';
import type { BookingLabel } from './BookingBar.labels.ts';
import styles from './Calendar.scss?inline';

type Custom<Element, Props> = React.DetailedHTMLProps<React.HTMLAttributes<Element>, Element> &
  Props;
type Range = HTMLElementTagNameMap['calendar-range'];

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its elements in one.
  namespace JSX {
    interface IntrinsicElements {
      'calendar-range': Custom<Range, { months: number; locale: string; pageBy: 'single' }>;
      'calendar-month': Custom<HTMLElement, Pick<CalendarMonthProps, 'offset'>>;
      'calendar-heading': Custom<HTMLElement, { month: 'long'; year: 'numeric' }>;
    }
  }
}

// Astro would put an imported stylesheet in every page.
const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

export type End = 'arrive' | 'depart';

interface Props {
  /** The day that the guest chooses first. */
  start: End;
  limits: DateLimits;
  conditions: string[];
  culture: string;
  t: Translate<BookingLabel>;
  onClose: () => void;
}

const dayOf = (date: Date): string => date.toISOString().slice(0, 10);

/** Each click goes to the store at once, so closing it in any way loses nothing. */
export function Calendar({ start, limits, conditions, culture, t, onClose }: Props): ReactElement {
  const { stay, today, booking } = useBooking();
  const dialog = useRef<HTMLDialogElement>(null);
  const range = useRef<Range>(null);
  const hint = useId();
  // `end` is the day that the next click chooses, and `picked` the one that the last click chose.
  const [{ end, picked }, setStep] = useState<{ end: End; picked?: End }>({ end: start });
  const complete = picked === 'depart';
  // The fields may hold a typed day that is not allowed.
  const { arrive, depart } = datesWithin(stay, limits);
  const earliest = addDays(arrive, limits.minNights);

  // On every render, because Cally changes its own properties on a click.
  useLayoutEffect(() => {
    const element = range.current;
    if (!element) return;
    Object.assign(element, {
      today,
      min: limits.firstArrival,
      max: limits.lastDeparture,
      value: `${arrive}/${depart}`,
      tentative: picked === 'arrive' ? arrive : '',
      focusedDate: element.focusedDate ?? arrive,
      isDateDisallowed(date: Date) {
        const day = dayOf(date);
        if (end === 'depart') return day > arrive && day < earliest;
        return limits.lastArrival !== '' && day > limits.lastArrival;
      },
    });
    const pick = (event: Event): void => {
      const day = dayOf((event as CustomEvent<Date>).detail); // As Cally documents both events.
      const departs = end === 'depart' && day > arrive;
      booking.choose(departs ? { arrive, depart: day } : { arrive: day, depart });
      setStep(departs ? { end: 'arrive', picked: 'depart' } : { end: 'depart', picked: 'arrive' });
    };
    const events = new AbortController();
    for (const type of ['rangestart', 'rangeend']) element.addEventListener(type, pick, events);
    return () => events.abort();
  });

  useEffect(() => {
    dialog.current?.showModal();
    const element = range.current;
    // Cally has drawn the months by the next task, beginning with the arrival's.
    const timer = setTimeout(() => {
      if (!element) return;
      // In a plain table, a screen reader would keep the arrow keys for itself.
      for (const month of element.querySelectorAll('calendar-month'))
        month.shadowRoot?.querySelector('table')?.setAttribute('role', 'grid');
      element.focusedDate = element.value?.split('/')[start === 'arrive' ? 0 : 1];
      setTimeout(() => element.focus?.());
    });
    return () => clearTimeout(timer);
  }, [start]);

  const close = (): void => dialog.current?.close();
  const days = {
    arrive: formatShortDay(arrive, culture, today),
    depart: formatShortDay(depart, culture, today),
  };

  return (
    <dialog
      ref={dialog}
      className="calendar surface"
      aria-label={t('open')}
      aria-describedby={hint}
      onClose={onClose}
      // Its content fills it, so only the backdrop makes the dialog itself the target.
      onClick={({ target }) => target === dialog.current && close()}
    >
      <div className="calendar__ends">
        {(['arrive', 'depart'] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={!complete && name === end}
            onClick={() => setStep({ end: name })}
          >
            <span className="field__label">{t(name)}</span>{' '}
            <span className="title">{days[name]}</span>
          </button>
        ))}
      </div>
      <div className="calendar__body">
        <calendar-range ref={range} months={2} pageBy="single" locale={culture}>
          <span slot="previous">
            <IslandIcon name="arrowLeft" />
            <span className="visually-hidden">{t('previousMonth')}</span>
          </span>
          <span slot="next">
            <IslandIcon name="arrowRight" />
            <span className="visually-hidden">{t('nextMonth')}</span>
          </span>
          <span slot="heading" />
          <div className="calendar__months">
            {[0, 1].map((offset) => (
              <calendar-month key={offset} offset={offset}>
                <calendar-heading slot="heading" month="long" year="numeric" aria-hidden />
              </calendar-month>
            ))}
          </div>
        </calendar-range>
      </div>
      <div className="calendar__foot">
        <div id={hint}>
          <p role="status">
            <span className="visually-hidden">{`${days.arrive} – ${days.depart}. `}</span>
            <strong>
              {complete
                ? t('nights', { count: nightsBetween(arrive, depart) })
                : t(end === 'arrive' ? 'pickArrival' : 'pickDeparture')}
            </strong>
          </p>
          {conditions.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
        <button type="button" className="button button--small" onClick={close}>
          {t('done')}
        </button>
      </div>
    </dialog>
  );
}
