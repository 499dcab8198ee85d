import { useEffect } from 'react';

/** Closes each open `<details>` that matches, on Escape or once the guest turns elsewhere. */
export function useDismiss(selector: string): void {
  useEffect(() => {
    const dismiss = (event: Event): void => {
      const escape = event instanceof KeyboardEvent;
      if (escape && event.key !== 'Escape') return;
      for (const details of document.querySelectorAll(`${selector}[open]`)) {
        const inside = event.target instanceof Node && details.contains(event.target);
        if (inside && escape) details.querySelector('summary')?.focus();
        if (!inside || escape) details.removeAttribute('open');
      }
    };
    const events = new AbortController();
    for (const type of ['keydown', 'pointerdown', 'focusin'])
      document.addEventListener(type, dismiss, events);
    return () => events.abort();
  }, [selector]);
}
