import { CacheDashboardElement } from './dashboard.ts';
import { words } from './words.ts';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'dashboard',
    alias: 'SavoyEdge.Dashboard.Cache',
    name: 'Savoy Edge: Cache & Purge',
    element: CacheDashboardElement,
    // After the section's first dashboard, so that signing in does not check every page.
    weight: 15,
    meta: { label: '#savoyCache_title', pathname: 'cache' },
    conditions: [{ alias: 'Umb.Condition.SectionAlias', match: 'Umb.Section.Content' }],
  },
  ...words,
];
