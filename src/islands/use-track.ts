import { useCallback, useEffect, useState } from 'react';

const FADE = { duration: 800, easing: 'ease-in-out' };

interface Track {
  index: number;
  show: (index: number) => void;
  /** Wraps around at either end. */
  step: (by: number) => void;
}

/**
 * Follows a scroll-snap row of full-width slides. Swiping is the browser's own, and the scroll
 * position is the only truth, so a swipe made before React arrived counts.
 */
export function useTrack(track: Element | null | undefined): Track {
  const [index, setIndex] = useState(0);

  useEffect(() => {
    if (!track) return;
    const follow = (): void => setIndex(positionOf(track));
    follow();
    track.addEventListener('scroll', follow);
    return () => track.removeEventListener('scroll', follow);
  }, [track]);

  const show = useCallback((to: number) => track && fadeTo(track, to), [track]);
  const step = useCallback(
    (by: number) => {
      const count = track?.childElementCount ?? 0;
      if (track) fadeTo(track, (positionOf(track) + by + count) % count);
    },
    [track],
  );
  return { index, show, step };
}

function positionOf(track: Element): number {
  return Math.round(track.scrollLeft / track.clientWidth) || 0;
}

/** Jumps, and lets the old slide's content fade over the new: no rewind from last to first. */
function fadeTo(track: Element, to: number): void {
  const from = positionOf(track);
  for (const fade of track.getAnimations({ subtree: true })) fade.finish();
  track.scrollTo({ left: to * track.clientWidth, behavior: 'instant' });
  if (from === to || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const over = { translate: `${(to - from) * 100}%`, zIndex: 1, pointerEvents: 'none' };
  track.children[from]?.firstElementChild?.animate([over, { ...over, opacity: 0 }], FADE);
  // One title leaves before the next arrives, so the two are never read through each other.
  wordsOf(track, from)?.animate({ opacity: [1, 0, 0] }, FADE);
  wordsOf(track, to)?.animate({ opacity: [0, 0, 1] }, FADE);
}

function wordsOf(track: Element, index: number): Element | null | undefined {
  return track.children[index]?.querySelector('[data-words]');
}
