export interface Viewport {
  name: 'desktop' | 'mobile';
  width: number;
  height: number;
}

/** The two that are designed and tested. */
export const VIEWPORTS: readonly Viewport[] = [
  { name: 'desktop', width: 1440, height: 900 },
  { name: 'mobile', width: 375, height: 812 },
];

/** Such as `desktop-1440x900.png`. */
export function fileNameOf({ name, width, height }: Viewport): string {
  return `${name}-${width}x${height}.png`;
}
