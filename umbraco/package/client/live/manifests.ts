import { localization } from '../localization.ts';

export const manifests: UmbExtensionManifest[] = [
  ...localization('savoyLive', {
    en: { live: 'Live' },
    pt: { live: 'No ar' },
  }),
];
