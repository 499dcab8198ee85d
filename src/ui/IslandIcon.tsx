import type { ReactElement } from 'react';
import { ICONS, type IconName } from './icons.ts';

/** `Icon.astro`, for React. */
export function IslandIcon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
