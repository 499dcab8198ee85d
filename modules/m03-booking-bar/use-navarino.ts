import { useEffect, useRef, type RefObject } from 'react';
import { loadNavarino, stayFromNavarino } from '#src/stores/navarino.ts';
import { rootStore } from '#src/stores/root-store.ts';
import type { BookingSetup } from './booking-setup.ts';

const { booking } = rootStore;

/**
 * Loads the widget on the form's first use, and gives the ref of its container. The stylesheet
 * hides our form only while that container holds something, so any failure leaves the form.
 */
export function useNavarino(
  form: RefObject<HTMLFormElement | null>,
  touched: RefObject<boolean>,
  { engine, translations: { culture } }: BookingSetup,
): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const { navarino } = engine;
    const container = ref.current;
    const ours = form.current;
    if (!navarino || !container || !ours) return;
    const events = new AbortController();
    const onSubmit = (answer: unknown): void => {
      booking.choose(stayFromNavarino(answer, booking.getSnapshot().stay));
      // Through our hidden form, because Google's linker adds `_gl` only to a form or a link.
      ours.noValidate = true;
      ours.requestSubmit();
    };
    const start = async (): Promise<void> => {
      events.abort();
      const widget = await loadNavarino(navarino.scriptUrl);
      // A guest who has begun to fill in our form keeps it.
      if (touched.current) return;
      const focused = ours.contains(document.activeElement);
      try {
        await widget?.init({
          container,
          hotelCode: navarino.hotelCode,
          language: culture,
          onSubmit,
        });
        if (focused && container.hasChildNodes()) container.focus();
      } catch {
        container.replaceChildren();
      }
    };
    for (const type of ['focusin', 'pointerdown']) ours.addEventListener(type, start, events);
    return () => events.abort();
  }, [form, touched, engine, culture]);

  return ref;
}
