// The bundle's entry. Each feature's folder lists its own extensions, its words among them.
import { manifests as live } from './live/manifests.ts';

export const manifests = [...live];
