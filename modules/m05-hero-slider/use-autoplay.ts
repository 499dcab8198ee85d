import { useEffect, useState } from 'react';

interface Autoplay {
  /** What the guest wants: the pause button shows this. */
  playing: boolean;
  /** Whether the slides are turning now. */
  turning: boolean;
  play: () => void;
  stop: () => void;
}

/**
 * A mouse over the slider, or focus on its pause button, holds it for as long as that lasts. Focus
 * anywhere else in it, or a swipe, stops it until the guest starts it again.
 */
export function useAutoplay(root: HTMLElement | undefined, enabled: boolean): Autoplay {
  const [playing, setPlaying] = useState(enabled);
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const [seen, setSeen] = useState(false);

  useEffect(() => {
    if (!root) return;
    const track = root.querySelector('.hero-slider__track');
    const events = new AbortController();
    const stop = (): void => setPlaying(false);
    const calm = matchMedia('(prefers-reduced-motion: reduce)');
    const readFocus = (): void => {
      const onPause = root.querySelector('.hero-slider__pause:focus') !== null;
      setFocused(onPause);
      if (!onPause && root.matches(':focus-within')) stop();
    };
    const readPointer = (): void => setHovered(root.matches(':hover') && hasMouse());
    root.addEventListener('focusin', readFocus, events);
    root.addEventListener('focusout', () => setFocused(false), events);
    root.addEventListener(
      'pointerenter',
      (event) => setHovered(event.pointerType === 'mouse'),
      events,
    );
    root.addEventListener('pointerleave', () => setHovered(false), events);
    // Only a swipe leaves the track between two slides.
    track?.addEventListener('scroll', () => isBetweenSlides(track) && stop(), events);
    calm.addEventListener('change', stop, events);
    const observer = new IntersectionObserver((entries) =>
      setSeen(entries.at(-1)?.isIntersecting ?? false),
    );
    observer.observe(root);

    // What the guest did before React arrived.
    readFocus();
    readPointer();
    if (calm.matches || track?.scrollLeft) stop();
    return () => {
      events.abort();
      observer.disconnect();
    };
  }, [root]);

  return {
    playing,
    turning: playing && seen && !hovered && !focused,
    play() {
      setPlaying(true);
      setHovered(false);
      setFocused(false);
    },
    stop: () => setPlaying(false),
  };
}

/** On a touch screen, `:hover` stays on whatever was last tapped. */
function hasMouse(): boolean {
  return matchMedia('(hover: hover)').matches;
}

function isBetweenSlides({ scrollLeft, clientWidth }: Element): boolean {
  const position = scrollLeft / clientWidth;
  return Math.abs(position - Math.round(position)) > 0.05;
}
