import { useEffect, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Translations } from '#src/i18n/translate.ts';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { IconButton } from '#src/islands/IconButton.tsx';
import { useModuleRoot } from '#src/islands/use-module-root.ts';
import { useTrack } from '#src/islands/use-track.ts';
import { rootStore } from '#src/stores/root-store.ts';
import { useDialog } from '#src/stores/use-dialog.ts';
import type { GalleryLabel } from './ImageGallery.labels.ts';

interface Props {
  id: string;
  translations: Translations<GalleryLabel>;
}

/** Reads its pictures from the grid, so that the page does not carry them twice. */
export function Lightbox({ id, translations }: Props): ReactElement {
  const t = useTranslation(translations);
  const [root, ref] = useModuleRoot();
  const { isOpen, close } = useDialog(id);
  const [track, setTrack] = useState<HTMLElement | null>(null);
  const [first, setFirst] = useState(0);
  const { index, show, step } = useTrack(track);
  const tiles = useMemo(() => [...(root?.querySelectorAll('.gallery__tile') ?? [])], [root]);
  const total = tiles.length;

  useEffect(() => {
    const events = new AbortController();
    tiles.forEach((tile, at) => {
      const enlarge = (event: MouseEvent): void => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        setFirst(at);
        rootStore.overlay.open(id);
      };
      tile.querySelector('a')?.addEventListener('click', enlarge, events);
    });
    return () => events.abort();
  }, [tiles, id]);

  useEffect(() => {
    if (isOpen) track?.scrollTo({ left: first * track.clientWidth });
  }, [isOpen, track, first]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = {
      ArrowLeft: () => step(-1),
      ArrowRight: () => step(1),
      Home: () => show(0),
      End: () => show(total - 1),
    }[event.key];
    if (!move || event.altKey) return;
    event.preventDefault();
    move();
  };

  return (
    <dialog
      id={id}
      ref={ref}
      className="lightbox inverse"
      aria-label={t('name')}
      onKeyDown={onKeyDown}
    >
      <div className="lightbox__body">
        <IconButton className="lightbox__close" icon="close" label={t('close')} onClick={close} />
        {isOpen && (
          <div
            className="lightbox__track"
            ref={setTrack}
            tabIndex={0}
            role="group"
            aria-label={t('name')}
          >
            {tiles.map((tile, at) => (
              <div key={at} aria-hidden={at !== index}>
                <WholePicture tile={tile} />
              </div>
            ))}
          </div>
        )}
        <div className="lightbox__foot">
          <p aria-live="polite" aria-atomic>
            <span className="eyebrow">{t('position', { number: index + 1, total })}</span>
            {tiles[index]?.querySelector('figcaption')?.textContent}
          </p>
          {total > 1 && (
            <>
              <IconButton icon="arrowLeft" label={t('previous')} onClick={() => step(-1)} />
              <IconButton icon="arrowRight" label={t('next')} onClick={() => step(1)} />
            </>
          )}
        </div>
      </div>
    </dialog>
  );
}

function WholePicture({ tile }: { tile: Element }): ReactElement {
  const source = tile.querySelector('source');
  const image = tile.querySelector('img');
  return (
    <picture>
      <source media={source?.media} srcSet={source?.srcset} sizes="100vw" />
      <img loading="lazy" srcSet={image?.srcset} sizes="100vw" alt={image?.alt} />
    </picture>
  );
}
