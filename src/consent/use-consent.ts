import { useEffect } from 'react';
import { dataLayer, track } from '../stores/analytics.ts';
import type { ConsentState } from '../stores/consent-store.ts';
import { rootStore } from '../stores/root-store.ts';
import { useStore } from '../stores/use-store.ts';

export function useConsent(gtmId: string | undefined, notFound: boolean | undefined): ConsentState {
  useEffect(() => {
    const resume = (): void => rootStore.consent.resume(gtmId);
    // The choice may have changed in another tab, or while this page was in the back-forward cache.
    const restored = (event: PageTransitionEvent): unknown => event.persisted && resume();
    dataLayer();
    resume();
    if (notFound) track('page_not_found', { path: location.pathname });
    addEventListener('storage', resume);
    addEventListener('pageshow', restored);
    return () => {
      removeEventListener('storage', resume);
      removeEventListener('pageshow', restored);
    };
  }, [gtmId, notFound]);
  return useStore(rootStore.consent);
}
