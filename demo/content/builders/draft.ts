// Content is drafted once for both languages, then written out for each.
import { demoId } from '../ids.ts';
import type { DemoFile, DemoMedia, DemoProperties } from '../model.ts';

export type Language = 'pt' | 'en';

/** Text in both languages, or a name that is the same in both. */
export type Copy = string | readonly [pt: string, en: string];

/** Where a value is being written. */
export interface Place {
  site: string;
  language: Language;
  /** Unique to this value, so a block's id can follow from it. */
  path: string;
  /** The library, which gains a picture or a file on its first use. */
  media: Map<string, DemoMedia | DemoFile>;
}

export type Draft = (place: Place) => unknown;
export type Drafts = Record<string, Draft | string | number | boolean | undefined>;

export function say(copy: Copy, { language }: Place): string {
  return typeof copy === 'string' ? copy : copy[language === 'pt' ? 0 : 1];
}

export function within(place: Place, step: string | number): Place {
  return { ...place, path: `${place.path}/${step}` };
}

export function write(drafts: Drafts, place: Place): DemoProperties {
  const properties: DemoProperties = {};
  for (const [alias, draft] of Object.entries(drafts)) {
    const value = typeof draft === 'function' ? draft(within(place, alias)) : draft;
    if (value !== undefined) properties[alias] = value;
  }
  return properties;
}

/** A key without a site, such as `rooms`, belongs to the site being written. */
export function fullKey(key: string, { site }: Place): string {
  return key.includes('/') ? key : `${site}/${key}`;
}

export function pageId(key: string, place: Place): string {
  return demoId(fullKey(key, place));
}
