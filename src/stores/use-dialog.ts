import { useEffect } from 'react';
import { rootStore } from './root-store.ts';
import { useStore } from './use-store.ts';

const { overlay } = rootStore;

/**
 * Binds `<dialog id>` and its `commandfor` buttons to the overlay store. The browser itself holds
 * and returns the focus, and works those buttons until React arrives.
 */
export function useDialog(id: string): { isOpen: boolean; open: () => void; close: () => void } {
  const state = useStore(overlay);

  useEffect(() => {
    const dialog = document.getElementById(id);
    if (!(dialog instanceof HTMLDialogElement)) return;
    const buttons = `[commandfor="${id}"]`;
    const events = new AbortController();
    const onClick = (event: MouseEvent): void => {
      const button = event.target instanceof Element && event.target.closest(buttons);
      // Its content fills a dialog, so only the backdrop makes the dialog itself the target.
      if (event.target === dialog) overlay.close(id);
      if (!button) return;
      event.preventDefault();
      if (dialog.contains(button)) overlay.close(id);
      else overlay.open(id);
    };
    document.addEventListener('click', onClick, events);
    dialog.addEventListener('close', () => dialog.open || overlay.close(id), events);
    // Opened early: as a dialog, or as a popover by a browser that has no `commandfor`.
    if (dialog.getClientRects().length > 0) overlay.open(id);
    return () => events.abort();
  }, [id]);

  useEffect(() => {
    const dialog = document.getElementById(id);
    if (!(dialog instanceof HTMLDialogElement)) return;
    // Not `state`, which during hydration is still the server's.
    const wanted = overlay.getSnapshot().open === id;
    if (!wanted) dialog.close();
    else if (!dialog.open) {
      // A guest may be typing in the popover that now becomes a dialog.
      const inUse = dialog.querySelector<HTMLElement>(':focus');
      if (dialog.popover) dialog.togglePopover(false);
      dialog.showModal();
      inUse?.focus();
    }
    for (const button of document.querySelectorAll(`[commandfor="${id}"][aria-expanded]`))
      button.setAttribute('aria-expanded', String(wanted));
  }, [id, state]);

  return {
    isOpen: state.open === id,
    open: () => overlay.open(id),
    close: () => overlay.close(id),
  };
}
