// The bundle's entry. Each feature's folder lists its own extensions, its words among them.
import { manifests as heading } from './heading/manifests.ts';
import { manifests as cache } from './cache/manifests.ts';
import { manifests as live } from './live/manifests.ts';
import { manifests as pageView } from './page-view/manifests.ts';
import { manifests as translation } from './translation/manifests.ts';

export const manifests = [...heading, ...translation, ...live, ...pageView, ...cache];
