import { useLayoutEffect, type RefObject } from 'react';

const BOOKING_BAR = '[data-module="bookingBar"]';

/** Lifts the banner over a docked booking bar, and tells Consent.scss how much the two cover. */
export function useClearance(banner: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const panel = banner.current;
    if (!panel) return;
    const { style } = document.documentElement;
    const measure = (): void => {
      const docked = [...document.querySelectorAll(`${BOOKING_BAR}, ${BOOKING_BAR} > *`)].find(
        (part) => /fixed|sticky/.test(getComputedStyle(part).position) && part.clientHeight,
      );
      const lift = docked?.clientHeight ?? 0;
      style.setProperty('--consent-lift', `${lift}px`);
      style.setProperty('--consent-cover', `${lift + panel.offsetHeight}px`);
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(panel);
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [banner]);
}
