/** A guest may be typing in the popover that now becomes a dialog. */
export function showModal(dialog: HTMLDialogElement): void {
  const inUse = dialog.querySelector<HTMLElement>(':focus');
  if (dialog.popover) dialog.togglePopover(false);
  dialog.showModal();
  inUse?.focus();
}

/**
 * A modal makes the page behind it inert, and restyling all of that is a third of a tap's time. So the
 * dialog is drawn first, and is modal from the next frame or key. The function returned cancels that.
 */
export function drawThenShowModal(dialog: HTMLDialogElement): () => void {
  const waiting = new AbortController();
  const stop = (): void => {
    waiting.abort();
    dialog.style.display = '';
    dialog.ariaHidden = null;
  };
  const show = (): void => {
    if (waiting.signal.aborted) return;
    showModal(dialog);
    stop();
  };
  dialog.style.display = 'block';
  // A screen reader hears of it once, when the focus moves in.
  dialog.ariaHidden = 'true';
  requestAnimationFrame(() => setTimeout(show));
  addEventListener('keydown', show, waiting);
  return stop;
}

export function isOpenOrDrawn(dialog: HTMLDialogElement): boolean {
  return dialog.open || dialog.ariaHidden === 'true';
}
