import { useEffect } from 'react';
import { rootStore } from './root-store.ts';
import { drawThenShowModal, isOpenOrDrawn, showModal } from './show-modal.ts';
import { useStore } from './use-store.ts';

const { overlay } = rootStore;

interface Options {
  /** Quicker to appear, but modal only a frame later. For a `<dialog popover>` laid out as a block. */
  drawFirst?: boolean;
}

/**
 * Binds `<dialog id>` and its `commandfor` buttons to the overlay store. The browser itself holds
 * and returns the focus, and works those buttons until React arrives.
 */
export function useDialog(
  id: string,
  { drawFirst }: Options = {},
): { isOpen: boolean; open: () => void; close: () => void } {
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
    // The event comes late, when the dialog may have been opened again.
    dialog.addEventListener('close', () => isOpenOrDrawn(dialog) || overlay.close(id), events);
    // Opened early: as a dialog, or as a popover by a browser that has no `commandfor`.
    if (dialog.getClientRects().length > 0) overlay.open(id);
    return () => events.abort();
  }, [id]);

  useEffect(() => {
    const dialog = document.getElementById(id);
    if (!(dialog instanceof HTMLDialogElement)) return;
    // Not `state`, which during hydration is still the server's.
    const wanted = overlay.getSnapshot().open === id;
    for (const button of document.querySelectorAll(`[commandfor="${id}"][aria-expanded]`))
      button.setAttribute('aria-expanded', String(wanted));
    if (!wanted) return dialog.close();
    if (dialog.open) return;
    // Only a popover is fixed to the screen before it is modal.
    if (drawFirst && dialog.popover && !dialog.matches(':popover-open'))
      return drawThenShowModal(dialog);
    showModal(dialog);
  }, [id, state, drawFirst]);

  return {
    isOpen: state.open === id,
    open: () => overlay.open(id),
    close: () => overlay.close(id),
  };
}
