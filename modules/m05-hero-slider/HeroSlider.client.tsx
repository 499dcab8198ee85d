import { useEffect, type ReactElement } from 'react';
import type { Translations } from '#src/i18n/translate.ts';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { IconButton } from '#src/islands/IconButton.tsx';
import { useModuleRoot } from '#src/islands/use-module-root.ts';
import { useTrack } from '#src/islands/use-track.ts';
import type { SliderLabel } from './HeroSlider.labels.ts';
import { useAutoplay } from './use-autoplay.ts';

interface Props {
  /** Slides are `<id>-1`, `<id>-2` and so on. */
  id: string;
  total: number;
  /** In milliseconds; 0 for no autoplay. */
  interval: number;
  translations: Translations<SliderLabel>;
}

export function SliderControls({ id, total, interval, translations }: Props): ReactElement {
  const t = useTranslation(translations);
  const [root, ref] = useModuleRoot();
  const track = root?.querySelector('.hero-slider__track');
  const { index, show, step } = useTrack(track);
  const { playing, turning, play, stop } = useAutoplay(root, interval > 0);

  useEffect(() => {
    if (!turning) return;
    const timer = setInterval(() => document.hidden || step(1), interval);
    return () => clearInterval(timer);
  }, [turning, interval, step, index]);

  // Some browsers fetch a lazy picture only once it shows, which is too late for a fade.
  useEffect(() => {
    track?.children[index + 1]?.querySelector('img')?.setAttribute('loading', 'eager');
  }, [track, index]);

  // A link that is tabbed to must come with its whole slide.
  useEffect(() => {
    const events = new AbortController();
    [...(track?.children ?? [])].forEach((slide, at) =>
      slide.addEventListener('focusin', () => show(at), events),
    );
    return () => events.abort();
  }, [track, show]);

  const turn = (by: number): void => {
    stop();
    step(by);
  };

  return (
    <div className="hero-slider__controls container on-picture" ref={ref}>
      {interval > 0 && (
        <IconButton
          className="hero-slider__pause"
          icon={playing ? 'pause' : 'play'}
          label={t(playing ? 'pause' : 'play')}
          onClick={playing ? stop : play}
          data-early
        />
      )}
      <div className="hero-slider__dots">
        {Array.from({ length: total }, (_, at) => (
          <a
            key={at}
            href={`#${id}-${at + 1}`}
            aria-label={t('slide', { number: at + 1, total })}
            aria-current={root && at === index ? true : undefined}
            onClick={(event) => {
              event.preventDefault();
              stop();
              show(at);
            }}
          />
        ))}
      </div>
      <IconButton icon="arrowLeft" label={t('previous')} onClick={() => turn(-1)} data-early />
      <IconButton icon="arrowRight" label={t('next')} onClick={() => turn(1)} data-early />
      <p className="visually-hidden" aria-live={turning ? 'off' : 'polite'}>
        {t('slide', { number: index + 1, total })}
      </p>
    </div>
  );
}
