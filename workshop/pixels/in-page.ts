// These run in the browser, so each stands alone.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Before any of the page's scripts: the same moment and a new guest, for every story. */
export function freeze(moment: number): void {
  globalThis.Date = new Proxy(Date, {
    construct: (target, values, derived) =>
      Reflect.construct(target, values.length > 0 ? values : [moment], derived),
    get: (target, key) => (key === 'now' ? () => moment : Reflect.get(target, key)),
  });
  if (location.protocol !== 'http:') return;
  localStorage.clear();
  sessionStorage.clear();
}

/** An island that waits to be seen, or for a media query, may rightly never start. */
export function islandsStarted(): boolean {
  return !document.querySelector('astro-island[ssr]:not([client=visible], [client=media])');
}

/** Waits until React has no work left, and every font and picture is ready to paint. */
export async function settle(): Promise<void> {
  let changed = true;
  const observer = new MutationObserver(() => (changed = true));
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  for (let round = 0; changed && round < 50; round += 1) {
    changed = false;
    for (const image of document.images) if (image.loading === 'lazy') image.loading = 'eager';
    await Promise.allSettled([...document.images].map((image) => image.decode()));
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 5000 }));
  }
  observer.disconnect();
}

/** The box of the module or part, with whatever it pins to the screen. Nothing if none is seen. */
export function subjectBox(): Box | undefined {
  const boxesOf = (element: Element): DOMRect[] => {
    const box = element.getBoundingClientRect();
    return box.width > 0 && box.height > 0 ? [box] : [...element.children].flatMap(boxesOf);
  };
  const roots = [...document.querySelectorAll('[data-module], [data-part]')];
  const pinned = roots
    .flatMap((root) => [...root.querySelectorAll('*')])
    .filter((element) => getComputedStyle(element).position === 'fixed')
    .filter((element) => element.checkVisibility({ visibilityProperty: true }));
  const boxes = [...roots, ...pinned].flatMap(boxesOf);
  const { scrollWidth, scrollHeight } = document.documentElement;
  const x = Math.max(0, Math.round(Math.min(...boxes.map(({ left }) => left + scrollX))));
  const y = Math.max(0, Math.round(Math.min(...boxes.map(({ top }) => top + scrollY))));
  const right = Math.min(
    scrollWidth,
    Math.round(Math.max(...boxes.map((box) => box.right + scrollX))),
  );
  const bottom = Math.min(
    scrollHeight,
    Math.round(Math.max(...boxes.map((box) => box.bottom + scrollY))),
  );
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : undefined;
}
