import { useCallback, useEffect, useState } from 'react';

/**
 * For an island that enhances its module's server HTML in place. Give the ref to any element of
 * the island. Once the island's effects have run, the clicks that `BeforeReact` kept are replayed.
 */
export function useModuleRoot(): [HTMLElement | undefined, (element: Element | null) => void] {
  const [root, setRoot] = useState<HTMLElement>();
  const ref = useCallback((element: Element | null) => {
    setRoot(element?.closest<HTMLElement>('[data-module], [data-early-root]') ?? undefined);
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => {
      root?.toggleAttribute('data-ready', true);
      root?.dispatchEvent(new Event('ready'));
    });
    return () => clearTimeout(timer);
  }, [root]);

  return [root, ref];
}
