import { useLayoutEffect, type RefObject } from 'react';

const BOOKING_BAR = '[data-module="bookingBar"]';
/** The slider's controls stand just above an overlaid bar. */
const CONTROLS_HEIGHT = 80;

/** On a wide first screen, the banner would stand on the overlaid bar's button. */
function overlaidHeight(): number {
  const bar = innerWidth >= 1024 && document.querySelector('.booking-bar--overlay');
  const height = bar ? innerHeight - bar.getBoundingClientRect().top - scrollY : 0;
  return height > 0 && height < innerHeight / 3 ? height + CONTROLS_HEIGHT : 0;
}

/** Lifts the banner over the booking bar, and tells Consent.scss how much the two cover. */
export function useClearance(banner: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const panel = banner.current;
    if (!panel) return;
    const { style } = document.documentElement;
    const measure = (): void => {
      const docked = [...document.querySelectorAll(`${BOOKING_BAR}, ${BOOKING_BAR} > *`)].find(
        (part) => /fixed|sticky/.test(getComputedStyle(part).position) && part.clientHeight,
      );
      const lift = docked?.clientHeight ?? overlaidHeight();
      style.setProperty('--consent-cover', `${lift + panel.offsetHeight}px`);
      panel.style.setProperty('--consent-lift', `${lift}px`);
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(panel);
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [banner]);
}
