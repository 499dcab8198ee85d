import type { ThirdParty } from '../page/third-party.ts';
import { rootStore } from '../stores/root-store.ts';
import { useStore } from '../stores/use-store.ts';

/** Whether an island may reach this third party now. `ask` opens the cookie banner's categories. */
export function useConsentTo({ consent }: Pick<ThirdParty, 'consent'>): {
  allowed: boolean;
  ask: () => void;
} {
  const { choice } = useStore(rootStore.consent);
  const allowed = consent === 'action' || choice?.[consent] === true;
  return { allowed, ask: () => rootStore.consent.showCategories() };
}
