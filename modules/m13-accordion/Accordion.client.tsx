import { useEffect, useState, type ReactElement } from 'react';
import type { Translations } from '#src/i18n/translate.ts';
import { useTranslation } from '#src/i18n/use-translation.ts';
import { useModuleRoot } from '#src/islands/use-module-root.ts';
import type { AccordionLabel } from './Accordion.labels.ts';

interface Props {
  several: boolean;
  translations: Translations<AccordionLabel>;
}

/** `<details>` does the opening. This keeps the address in step, and opens all at once. */
export function AccordionIsland({ several, translations }: Props): ReactElement {
  const t = useTranslation(translations);
  const [root, ref] = useModuleRoot();
  const [allOpen, setAllOpen] = useState(false);

  useEffect(() => {
    if (!root) return;
    const events = new AbortController();
    const count = (): void => setAllOpen(itemsOf(root).every((item) => item.open));
    // For browsers that do not open the details around a link's target.
    const reveal = (): void => {
      const item = itemsOf(root).find((candidate) => hashOf(candidate) === location.hash);
      if (!item || item.open) return;
      item.open = true;
      item.scrollIntoView();
    };
    for (const item of itemsOf(root)) {
      item.addEventListener('toggle', count, events);
      item.firstElementChild?.addEventListener('click', () => shareAddress(item), events);
    }
    addEventListener('hashchange', reveal, events);
    reveal();
    count();
    return () => events.abort();
  }, [root]);

  return (
    <button
      ref={ref}
      type="button"
      className="button button--text accordion__all"
      hidden={!several}
      onClick={() =>
        root && itemsOf(root).forEach((item) => item.toggleAttribute('open', !allOpen))
      }
      data-early
    >
      {t(allOpen ? 'closeAll' : 'openAll')}
    </button>
  );
}

function itemsOf(root: Element): HTMLDetailsElement[] {
  return [...root.querySelectorAll<HTMLDetailsElement>('.accordion__item')];
}

function hashOf(item: Element): string {
  return `#${item.lastElementChild?.id}`;
}

/** Called on the click, so `open` is still the state that the item is leaving. */
function shareAddress(item: HTMLDetailsElement): void {
  if (!item.open) history.replaceState(null, '', hashOf(item));
  else if (location.hash === hashOf(item))
    history.replaceState(null, '', location.pathname + location.search);
}
