import type { ComponentProps, ReactElement } from 'react';
import type { IconName } from '../ui/icons.ts';
import { IslandIcon } from '../ui/IslandIcon.tsx';

interface Props extends ComponentProps<'button'> {
  icon: IconName;
  label: string;
}

export function IconButton({ icon, label, className = '', ...attributes }: Props): ReactElement {
  return (
    <button
      type="button"
      className={`button button--icon ${className}`.trim()}
      aria-label={label}
      {...attributes}
    >
      <IslandIcon name={icon} />
    </button>
  );
}
