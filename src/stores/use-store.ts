import { useSyncExternalStore } from 'react';
import type { ExternalStore } from './external-store.ts';

export function useStore<State extends object>(store: ExternalStore<State>): State {
  return useSyncExternalStore(store.subscribe, store.getSnapshot, store.getServerSnapshot);
}
