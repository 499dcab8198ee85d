import type { MediaFile } from '../cms/fields/file.ts';

/** What a guest on a phone wants to know before a download: `PDF, 1.2 MB`. */
export function formatFile({ extension, bytes }: MediaFile, culture: string): string {
  const kind = extension.toUpperCase();
  if (!bytes) return kind;
  const kilobytes = Math.ceil(bytes / 1000);
  const [size, unit] = kilobytes < 1000 ? [kilobytes, 'kB'] : [kilobytes / 1000, 'MB'];
  return `${kind}, ${size.toLocaleString(culture, { maximumFractionDigits: 1 })}\u00a0${unit}`;
}
